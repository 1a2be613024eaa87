//! The records of an `.xls` workbook, and the numbers and texts in them.

use std::iter;

const CONTINUE: u16 = 0x003C;

fn split(stream: &[u8]) -> Option<(u16, &[u8], &[u8])> {
    let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
    let (body, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
    Some((u16::from_le_bytes([a, b]), body, rest))
}

/// Each record with its kind.
pub(super) fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, Record<'_>)> {
    iter::from_fn(move || {
        let (kind, body, rest) = split(stream)?;
        stream = rest;
        Some((kind, Record { body, rest }))
    })
}

/// What is left of a record. Each reader gives `None` past its end.
pub(super) struct Record<'a> {
    body: &'a [u8],
    /// A long record goes on in the next ones.
    rest: &'a [u8],
}

impl Record<'_> {
    pub(super) fn left(&self) -> usize {
        self.body.len()
    }

    fn go_on(&mut self) -> Option<()> {
        (_, self.body, self.rest) = split(self.rest).filter(|next| next.0 == CONTINUE)?;
        Some(())
    }

    pub(super) fn byte(&mut self) -> Option<u8> {
        while self.body.is_empty() {
            self.go_on()?;
        }
        self.body.split_off_first().copied()
    }

    pub(super) fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Some(bytes)
    }

    pub(super) fn short(&mut self) -> Option<u32> {
        self.bytes().map(u16::from_le_bytes).map(u32::from)
    }

    pub(super) fn long(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A number packed into four bytes: whole or the top of a float, and perhaps in hundredths.
    pub(super) fn packed_number(&mut self) -> Option<f64> {
        let bits = self.long()?;
        let number = if bits & 2 == 2 {
            f64::from(bits as i32 >> 2)
        } else {
            f64::from_bits(u64::from(bits & !3) << 32)
        };
        Some(if bits & 1 == 1 { number / 100.0 } else { number })
    }

    pub(super) fn text(&mut self) -> Option<String> {
        let length = self.short()?;
        self.text_of(length)
    }

    pub(super) fn text_of(&mut self, length: u32) -> Option<String> {
        let mut flags = self.byte()?;
        let styling = if flags & 8 == 8 { 4 * self.short()? } else { 0 };
        let phonetics = if flags & 4 == 4 { self.long()? } else { 0 };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each continuation says anew how wide its letters are.
            if self.body.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & 1 == 1 { self.short()? as u16 } else { self.byte()?.into() });
        }
        (0..styling.saturating_add(phonetics)).try_for_each(|_| self.byte().map(drop))?;
        Some(String::from_utf16_lossy(&units))
    }
}
