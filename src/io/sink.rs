//! Buffered output whose failure is reported once, at the end of a record.

use std::io::{self, Write};

const CHUNK: usize = 1 << 16;

/// The characters of the numbers from 0000 to 9999, as big-endian bytes.
static FOUR_DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        let digits = (n / 1000) << 24 | (n / 100 % 10) << 16 | (n / 10 % 10) << 8 | (n % 10);
        table[n as usize] = digits + u32::from_be_bytes(*b"0000");
        n += 1;
    }
    table
};

/// Collects small pieces, and passes them on in large ones.
pub(super) struct Sink<'a> {
    buffer: Vec<u8>,
    output: &'a mut dyn Write,
    result: io::Result<()>,
}

impl<'a> Sink<'a> {
    pub fn new(output: &'a mut dyn Write) -> Self {
        Self { buffer: Vec::with_capacity(512), output, result: Ok(()) }
    }

    /// The bytes that `write` puts out.
    pub fn gather(write: impl FnOnce(&mut Sink<'_>)) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut sink = Sink::new(&mut bytes);
        write(&mut sink);
        sink.finish().expect("a vector takes all bytes");
        bytes
    }

    #[inline]
    pub fn byte(&mut self, byte: u8) {
        if self.buffer.len() >= CHUNK {
            self.pass_on();
        }
        self.buffer.push(byte);
    }

    #[inline]
    pub fn bytes(&mut self, bytes: &[u8]) {
        if self.buffer.len() >= CHUNK {
            self.pass_on();
        }
        self.buffer.extend_from_slice(bytes);
    }

    #[inline]
    pub fn text(&mut self, text: &str) {
        self.bytes(text.as_bytes());
    }

    /// An integer in decimal.
    #[inline]
    pub fn integer(&mut self, integer: impl itoa::Integer + TryInto<u32>) {
        let Some(short) = integer.try_into().ok().filter(|&short| short < 100_000_000) else {
            return self.text(itoa::Buffer::new().format(integer));
        };
        // Eight bytes are copied and the surplus cut off, which is quicker than copying a few.
        let [high, low] = [short / 10_000, short % 10_000].map(|part| FOUR_DIGITS[part as usize]);
        let surplus = 7 - short.checked_ilog10().unwrap_or(0) as usize;
        self.bytes(&((u64::from(high) << 32 | u64::from(low)) << (8 * surplus)).to_be_bytes());
        self.buffer.truncate(self.buffer.len() - surplus);
    }

    /// A big-endian number of `width` bytes.
    #[inline]
    pub fn number(&mut self, width: usize, number: u32) {
        self.bytes(&number.to_be_bytes()[4 - width..]);
    }

    fn pass_on(&mut self) {
        if self.result.is_ok() {
            self.result = self.output.write_all(&self.buffer);
        }
        self.buffer.clear();
    }

    /// Passes on the rest, and reports the first failure.
    pub fn finish(mut self) -> io::Result<()> {
        self.pass_on();
        self.result
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_are_written_as_the_standard_library_writes_them() {
        let near_powers = (0..19).flat_map(|e| [-1, 0, 1].map(|step| 10i64.pow(e) + step));
        let integers = near_powers.flat_map(|n| [n, -n]).chain((0..30_000).map(|n| n * 10_001));
        let expected: String = integers.clone().map(|integer| integer.to_string()).collect();
        let bytes = Sink::gather(|sink| integers.for_each(|integer| sink.integer(integer)));
        assert!(bytes == expected.as_bytes());
    }
}
