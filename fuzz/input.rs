//! From raw bytes to valid maps.

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;
use woodcut::enumeration::Class;
use woodcut::map::Map;
use woodcut::sample::{self, Family};

/// The bytes of an input, and a fixed random sequence where they run out.
pub struct Input<'a> {
    bytes: std::slice::Iter<'a, u8>,
    filler: ChaCha8Rng,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: bytes.iter(), filler: ChaCha8Rng::seed_from_u64(0) }
    }

    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or_else(|| self.filler.next_u32() as u8)
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[usize::from(self.byte()) % options.len()]
    }

    /// A size that has a member, up to about 250. Half are below 32, where runs are quick.
    pub fn size(&mut self, class: Class) -> usize {
        sample::next_size(class, usize::from(self.byte()).pow(3) >> 16)
    }

    /// A sample or an extreme map, perhaps mirrored, perhaps with shuffled labels.
    pub fn map(&mut self, class: Class) -> Map {
        let (size, shape) = (self.size(class), self.byte());
        let extreme = Family::ALL.get(usize::from(shape >> 2)).map(|f| f.member(class, size));
        let mut map = match extreme {
            Some(Ok(map)) => map,
            _ => sample::sample(class, size, self).expect("the size has a member"),
        };
        if shape & 1 != 0 {
            map = map.mirror();
        }
        if shape & 2 != 0 {
            map = sample::shuffled(&map, self);
        }
        map
    }
}

/// A sampler decides by the high bits, so one byte of the input makes one of its choices.
impl RngCore for Input<'_> {
    fn next_u32(&mut self) -> u32 {
        u32::from(self.byte()) << 24 | self.filler.next_u32() >> 8
    }

    fn next_u64(&mut self) -> u64 {
        u64::from(self.next_u32()) << 32 | u64::from(self.next_u32())
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        bytes.fill_with(|| self.byte());
    }
}

/// The inputs that a target gets under `cargo test`: their first byte counts up, so that each
/// class has its turn, and their second keeps sizes below about 60.
pub fn seeded(count: usize) -> impl Iterator<Item = [u8; 512]> {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    (0..count).map(move |turn| {
        let mut bytes = [0; 512];
        rng.fill_bytes(&mut bytes);
        (bytes[0], bytes[1]) = (turn as u8, 64 + bytes[1] % 96);
        bytes
    })
}

/// Keeps the size below 48 in all but one input in 16. A fuzzer favours large maps, as they reach
/// more code, but some claims take seconds on them.
pub fn mostly_small(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let checksum: usize = bytes.iter().map(|&byte| usize::from(byte)).sum();
    if let Some(size) = bytes.get_mut(1).filter(|_| !checksum.is_multiple_of(16)) {
        *size = 80 + *size % 64;
    }
    bytes
}
