//! The bytes of a PDF, to which finished objects can be moved before the rest are made.
//!
//! A field's dictionary takes about 5 KiB of memory, and a fiftieth of that once it is here.

use std::collections::BTreeMap;
use std::io::Write;

use lopdf::xref::XrefEntry;
use lopdf::{Document, Object, ObjectStream};

use super::encoder::Compressor;
use crate::base::discard;

/// The comment's high bytes tell programs that the file is not text.
const HEADER: &[u8] = b"%PDF-1.7\n%\xBB\xAD\xC0\xDE\n";
/// Each object stream sets up a compressor of its own, so there should be few of them.
pub const OBJECTS_PER_STREAM: usize = 1000;
const OBJECT_STREAM_COMPRESSION: u32 = 3;
/// In bytes: a cross-reference entry's type, its offset or stream, and its position there.
const ENTRY_WIDTHS: [usize; 3] = [1, 4, 2];

pub struct Spool {
    bytes: Vec<u8>,
    /// By object number.
    entries: BTreeMap<u32, XrefEntry>,
}

impl Spool {
    pub fn new() -> Self {
        Self { bytes: HEADER.to_vec(), entries: BTreeMap::new() }
    }

    /// Takes every object out of the document. They can still be referred to, but not changed.
    pub fn drain(&mut self, document: &mut Document) -> lopdf::Result<()> {
        let mut objects = std::mem::take(&mut document.objects).into_iter().peekable();
        while objects.peek().is_some() {
            let builder = ObjectStream::builder().max_objects(OBJECTS_PER_STREAM);
            let mut packed = builder.compression_level(OBJECT_STREAM_COMPRESSION).build();
            while packed.object_count() < OBJECTS_PER_STREAM
                && let Some((id, object)) = objects.next()
            {
                match object {
                    Object::Stream(_) => self.write(id.0, &object)?,
                    _ => packed.add_object(id, object)?,
                }
            }
            if packed.object_count() > 0 {
                let container = document.new_object_id().0;
                for (index, id) in (0..).zip(packed.objects.keys()) {
                    self.entries.insert(id.0, XrefEntry::Compressed { container, index });
                }
                self.write(container, &packed.to_stream_object()?.into())?;
                discard(packed);
            }
        }
        Ok(())
    }

    /// Adds the rest of the document, and the cross-reference stream (ISO 32000-1, 7.5.8).
    pub fn finish(mut self, mut document: Document) -> lopdf::Result<Vec<u8>> {
        self.drain(&mut document)?;
        let (own, start) = (document.new_object_id().0, self.bytes.len());
        self.note_place(own)?;
        let entry = |number| self.entries.get(&number).unwrap_or(&XrefEntry::UnusableFree);
        let table = (0..=own).flat_map(|it| entry(it).encode_for_xref_stream(&ENTRY_WIDTHS));
        let mut stream = Compressor::new().stream(document.trailer, &table.collect::<Vec<u8>>());
        stream.dict.set("Type", "XRef");
        stream.dict.set("Size", own + 1);
        stream.dict.set("W", ENTRY_WIDTHS.map(|width| Object::from(width as i64)).to_vec());
        self.write(own, &stream.into())?;
        write!(self.bytes, "startxref\n{start}\n%%EOF")?;
        Ok(self.bytes)
    }

    fn note_place(&mut self, number: u32) -> std::io::Result<()> {
        let offset = self.bytes.len().try_into().map_err(|_| std::io::ErrorKind::FileTooLarge)?;
        self.entries.insert(number, XrefEntry::Normal { offset, generation: 0 });
        Ok(())
    }

    fn write(&mut self, number: u32, stream: &Object) -> std::io::Result<()> {
        self.note_place(number)?;
        writeln!(self.bytes, "{number} 0 obj")?;
        lopdf::Writer::write_object(&mut self.bytes, stream)?;
        writeln!(self.bytes, "\nendobj")
    }
}
