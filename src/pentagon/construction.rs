//! A 5c-orientation from a transversal structure, in linear time (Appendix A.3).
//!
//! The edges of the angular map G⋄ join each inner face to its three vertices, so they are the
//! inner corners, and each is named by its dart. The inner faces of G⋄ are the inner edges of G.

use super::Orientation;
use super::orientation::Points;
use crate::map::{Dart, Editor, FiveC, Irreducible, Map, Obstruction, Place};
use crate::transversal::TransversalStructure;

/// The step at which the construction stops on a triangulation of the pentagon that is not 5c.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Stuck {
    #[error("the triangulation of the 4-gon has no transversal structure: {0}")]
    Reducible(#[from] Obstruction),
    #[error("the angular orientation is not accessible")]
    Inaccessible,
}

impl Orientation {
    /// Some 5c-orientation, by the construction of Appendix A.3. Linear.
    pub fn construct(map: &FiveC) -> Self {
        Self::try_construct(map).expect("the construction succeeds on a 5c-triangulation")
    }

    pub(crate) fn try_construct(map: &Map) -> Result<Self, Stuck> {
        let angular = {
            let quadrangle = Quadrangle::new(map)?;
            quadrangle.angular(&TransversalStructure::construct(&quadrangle.map), Tie::FromSecond)
        };
        Ok(angular.orientation(&angular.spanning_tree(|waiting| waiting - 1)?))
    }
}

/// The triangulation H of the 4-gon: G with a new vertex v₀ outside, joined to v₁, …, v₄. Its poles
/// N, E, S, W are v₀, v₄, v₅, v₁.
pub(crate) struct Quadrangle {
    pentagon: Map,
    pub map: Irreducible,
    /// The dart of H that each dart of G became.
    darts: Vec<Dart>,
}

/// Which arc to reverse at a rim face bᵢ that both vᵢ and vᵢ₊₁ point to. The paper leaves this
/// open. It can only happen at b₂, and either way works.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Tie {
    FromSecond,
    FromThird,
}

impl Quadrangle {
    pub fn new(pentagon: &Map) -> Result<Self, Obstruction> {
        let rim: Vec<Dart> = pentagon.outer_darts().collect();
        let mut editor = Editor::of(pentagon);
        let north = editor.add_vertex();
        let spokes =
            [3, 2, 1, 0].map(|i| editor.add_edge(Place::Last(north), Place::Before(rim[i])));
        let (embedding, darts) = editor.finish().expect("the new vertex lies in the outer face");
        let map = Map::new(embedding, darts[spokes[0]]).expect("the new vertex has neighbours");
        Ok(Self { pentagon: pentagon.clone(), map: Irreducible::new(map)?, darts })
    }

    /// The orientation B of G⋄. In the regular orientation of H, each face points to its one corner
    /// between two edges of the same colour, and its other two vertices point to it. Then each rim
    /// face gets outdegree 2, by reversing an arc that enters it from vᵢ or vᵢ₊₁.
    pub fn angular(&self, structure: &TransversalStructure, tie: Tie) -> Angular {
        let map = &self.pentagon;
        let is_inner = |corner| map.right_face(corner) != map.outer_face();
        let mut enters_face: Vec<bool> =
            map.darts().map(|d| is_inner(d) && structure.is_bicoloured(self.darts[d])).collect();
        for d in map.outer_darts() {
            let [first, second] = match tie {
                Tie::FromSecond => [d, map.next_right(d)],
                Tie::FromThird => [map.next_right(d), d],
            };
            let reversed = if enters_face[first] { first } else { second };
            enters_face[reversed] = false;
        }
        Angular { map: map.clone(), enters_face }
    }
}

/// An orientation of the angular map G⋄.
pub(crate) struct Angular {
    map: Map,
    /// For each inner corner, whether its arc runs from the vertex to the face.
    pub enters_face: Vec<bool>,
}

impl Angular {
    /// The arcs that leave an outer vertex. On a 5c-triangulation there is exactly one, e*.
    pub fn leaving_outer_vertices(&self) -> impl Iterator<Item = Dart> {
        let corners = self.map.outer_darts().flat_map(|d| self.map.darts_from(d));
        corners.filter(|&corner| self.enters_face[corner])
    }

    /// For each corner, whether it is in a spanning tree T of G⋄ that is directed away from the
    /// tail v* of e*. `pick` chooses the next arc to try among so many that are waiting: always the
    /// last is a depth-first search, and every such tree comes from some choices.
    pub fn spanning_tree(&self, mut pick: impl FnMut(usize) -> usize) -> Result<Vec<bool>, Stuck> {
        let map = &self.map;
        let first = self.leaving_outer_vertices().next().ok_or(Stuck::Inaccessible)?;
        let mut has_vertex = vec![false; map.vertex_count()];
        let mut has_face = vec![false; map.face_count()];
        (has_vertex[map.tail(first)], has_face[map.outer_face()]) = (true, true);

        let mut in_tree = vec![false; map.dart_count()];
        let mut waiting = vec![first];
        while !waiting.is_empty() {
            let corner = waiting.swap_remove(pick(waiting.len()));
            if self.enters_face[corner] {
                if !std::mem::replace(&mut has_face[map.right_face(corner)], true) {
                    in_tree[corner] = true;
                    let others = [map.next_right(corner), map.previous_right(corner)];
                    waiting.extend(others.into_iter().filter(|&c| !self.enters_face[c]));
                }
            } else if !std::mem::replace(&mut has_vertex[map.tail(corner)], true) {
                in_tree[corner] = true;
                waiting.extend(map.darts_from(corner).filter(|&c| self.enters_face[c]));
            }
        }
        let spans = !has_vertex.contains(&false) && !has_face.contains(&false);
        spans.then_some(in_tree).ok_or(Stuck::Inaccessible)
    }

    /// The 5c-orientation O. The arcs outside T form a spanning tree of the dual of G⋄. Search it
    /// from the outside: each edge of G is reached across one arc, and points where that arc does.
    pub fn orientation(&self, in_tree: &[bool]) -> Orientation {
        let map = &self.map;
        let mut points = vec![Points::Elsewhere; map.dart_count()];
        let mut crossed = in_tree.to_vec();
        let mut reached: Vec<Dart> = map.outer_darts().collect();
        for &d in &reached {
            points[d] = Points::ToRightFace;
            crossed[map.ccw(d)] = true;
        }
        while let Some(edge) = reached.pop() {
            for d in [edge, map.twin(edge)] {
                if !std::mem::replace(&mut crossed[d], true) {
                    let next = map.cw(d);
                    match self.enters_face[d] {
                        true => points[map.twin(next)] = Points::ToRightFace,
                        false => points[next] = Points::ToTail,
                    }
                    reached.push(next);
                }
                let next = map.ccw(d);
                if !std::mem::replace(&mut crossed[next], true) {
                    let to_face = self.enters_face[next];
                    points[next] = if to_face { Points::ToRightFace } else { Points::ToTail };
                    reached.push(next);
                }
            }
        }
        Orientation { map: map.clone(), points }
    }
}
