//! The two colours, and the four kinds of half-edge.

use std::fmt;
use std::ops::Not;

/// The colour of an inner edge. `!colour` is the other one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Colour {
    /// The edges that run from S to N.
    Red,
    /// The edges that run from W to E.
    Blue,
}

impl Colour {
    /// Red and blue.
    pub const ALL: [Self; 2] = [Self::Red, Self::Blue];

    /// The side of the outgoing darts of this colour.
    #[inline]
    pub(crate) const fn outgoing(self) -> Side {
        match self {
            Self::Red => Side::North,
            Self::Blue => Side::East,
        }
    }
}

impl Not for Colour {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        self.outgoing().turned(1).colour()
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["red", "blue"][*self as usize])
    }
}

impl From<Colour> for crate::io::Colour {
    fn from(colour: Colour) -> Self {
        [Self::Red, Self::Blue][colour as usize]
    }
}

/// Where the head of an inner dart lies, seen from its tail. Sides are numbered 0 to 3, clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// Red and outgoing.
    North,
    /// Blue and outgoing.
    East,
    /// Red and incoming.
    South,
    /// Blue and incoming.
    West,
}

impl Side {
    /// The sides in clockwise order, which is also the order of the poles.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// The side's number.
    #[inline]
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The side after some clockwise quarter turns; negative numbers turn counterclockwise.
    #[inline]
    #[must_use]
    pub const fn turned(self, quarters: i32) -> Self {
        Self::ALL[((self as i32).wrapping_add(quarters) & 3) as usize]
    }

    /// The side of the twin dart.
    #[inline]
    #[must_use]
    pub const fn opposite(self) -> Self {
        self.turned(2)
    }

    /// The colour of the edge.
    #[inline]
    pub const fn colour(self) -> Colour {
        Colour::ALL[self.index() % 2]
    }

    /// Whether the edge is directed away from the dart's tail.
    #[inline]
    pub const fn is_outgoing(self) -> bool {
        self.index() < 2
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["north", "east", "south", "west"][self.index()])
    }
}
