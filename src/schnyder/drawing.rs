//! Straight-line drawings from woods.

use super::Colour::{self, One, Two};
use super::{CanonicalOrdering, WeightError, Wood};
use crate::geometry::Point;
use crate::map::{Dart, Embedding, Obstruction, Triangulation, Vertex, triangulate};

/// Puts v1 at the top, v2 on the right and v3 in the lower left corner.
fn project(coordinates: Vec<[i64; 3]>) -> Vec<Point> {
    coordinates.into_iter().map(|c| Point::new(c[Two], c[One])).collect()
}

impl Wood {
    /// The drawing with each vertex at (r2, r1). It is plane, its faces are convex, and with f
    /// faces it fits the square [0, f − 1]². Linear.
    ///
    /// Source: Pilaud, *Schnyder woods and applications*, "Schnyder embedding".
    pub fn convex_drawing(&self) -> Vec<Point> {
        project(self.region_vectors())
    }

    /// The convex drawing from the [weighted region vectors](Self::weighted_region_vectors).
    /// Linear.
    pub fn weighted_convex_drawing(&self, weights: &[u64]) -> Result<Vec<Point>, WeightError> {
        self.weighted_region_vectors(weights).map(project)
    }

    /// The drawing of a triangulation with each vertex at (c2, c1); see [`Self::vertex_counts`].
    /// It is plane, and fits the square [0, n − 2]². Linear.
    pub fn vertex_drawing(&self) -> Result<Vec<Point>, Obstruction> {
        self.vertex_counts().map(project)
    }
}

impl CanonicalOrdering {
    /// The [vertex-counting drawing](Wood::vertex_drawing) of the ordering's wood, in a few passes
    /// along the ordering. Linear.
    ///
    /// The vertices of the closed region Ri(v) are those of the subtrees of colour i that hang
    /// from its two paths.
    pub(crate) fn drawing(&self) -> Vec<Point> {
        let (wood, order) = (self.wood(), self.vertices());
        let n = order.len();
        let inner = &order[2..n - 1];
        // Parents of colour 1 come later in the ordering, and those of colours 2 and 3 earlier.
        let parent = |v, i| wood.parent(v, i).unwrap_or(v);
        let parents: Vec<[Vertex; 3]> =
            wood.map().vertices().map(|v| Colour::ALL.map(|i| parent(v, i))).collect();
        // The sizes of the subtrees of colours 1 and 2 at each inner vertex.
        let mut subtrees = vec![[1_u32; 2]; n];
        inner.iter().for_each(|&v| subtrees[parents[v][One]][0] += subtrees[v][0]);
        inner.iter().rev().for_each(|&v| subtrees[parents[v][Two]][1] += subtrees[v][1]);

        // For each colour, a sum along the path: on P1(v) of the subtrees of colour 2, on P2(v) of
        // those of colour 1, and on P3(v) of both. A root is alone in its subtrees.
        let mut along_1 = vec![0_u32; n];
        let mut along_2 = vec![1_u32; n];
        let mut along_3 = vec![[0_u32, 1]; n];
        for &v in inner.iter().rev() {
            // The vertices of P1(v) do not count for c2.
            along_1[v] = along_1[parents[v][One]] + subtrees[v][1] - 1;
        }
        let mut points = vec![Point::default(); n];
        for &v in inner {
            let ([first, second], [_, p2, p3]) = (subtrees[v], parents[v]);
            along_2[v] = along_2[p2] + first;
            // Nor do the vertices of P3(v) count for c1.
            along_3[v] = [along_3[p3][0] + first - 1, along_3[p3][1] + second];
            let (c1, c2) = (along_2[p2] + along_3[v][0], along_3[p3][1] + along_1[v]);
            points[v] = Point::new(c2.into(), c1.into());
        }
        let [v1, v2, v3] = wood.map().roots();
        let far = n as i64 - 2;
        points[v1] = Point::new(1, far);
        points[v2] = Point::new(far, 0);
        points[v3] = Point::new(0, 1);
        points
    }
}

/// Schnyder's drawing of a triangulation in the square [0, n − 2]², from its minimal wood. Linear.
///
/// ```
/// use woodcut::geometry::Point;
/// use woodcut::map::{Map, Triangulation};
///
/// let k4 = Map::from_rotations(&[[1, 3, 2], [2, 3, 0], [0, 3, 1], [0, 1, 2]], &[0, 1, 2])?;
/// let points = woodcut::schnyder::draw_triangulation(&Triangulation::new(k4)?);
/// assert_eq!(points, [(1, 2), (2, 0), (0, 1), (1, 1)].map(|(x, y)| Point::new(x, y)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn draw_triangulation(map: &Triangulation) -> Vec<Point> {
    CanonicalOrdering::minimal(map).drawing()
}

/// Schnyder's drawing of any simple plane graph: edges are added until it is a triangulation, which
/// is [drawn](draw_triangulation). Linear.
///
/// The drawing has the given rotations. The face on the left of `root` is unbounded, and no
/// component is drawn inside another. With n ≥ 3 vertices it fits the square [0, n − 2]²; fewer are
/// put at (0, 0) and (1, 0).
///
/// # Panics
/// If `root` is not a dart of the graph.
///
/// ```
/// use woodcut::map::Embedding;
///
/// let rotations: [&[u32]; 5] = [&[1, 2, 3], &[0], &[0], &[0], &[]];
/// let forest = Embedding::from_rotations(&rotations)?;
/// let points = woodcut::schnyder::draw_graph(&forest, None)?;
/// woodcut::check::plane::embedded_drawing(&forest, None, &points)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn draw_graph(graph: &Embedding, root: Option<Dart>) -> Result<Vec<Point>, Obstruction> {
    assert!(root.is_none_or(|d| d.index() < graph.dart_count()), "the root must be a dart");
    if graph.vertex_count() < 3 {
        graph.require_simple()?;
        return Ok(graph.vertices().map(|v| Point::new(v.0.into(), 0)).collect());
    }
    Ok(draw_triangulation(&triangulate(graph, root)?))
}
