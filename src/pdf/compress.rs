//! Flate compression with reused states, which cost more to set up than a page does to pack.

use flate2::{Compress, Compression, FlushCompress, Status};
use lopdf::{Dictionary, Stream};

/// In bytes. Below this, compression saves less than naming its filter costs.
const SHORTEST_COMPRESSED: usize = 160;
/// Below this, working out a stream's own Huffman codes takes long and saves little.
const SHORTEST_WITH_OWN_CODES: usize = 3000;
const LEVEL: u32 = 4;

/// A stream's data, as it will be in the file.
#[derive(Debug, PartialEq)]
pub struct Packed {
    bytes: Vec<u8>,
    is_compressed: bool,
}

pub struct Compressor {
    quick: Compress,
    thorough: Compress,
    output: Vec<u8>,
}

impl Compressor {
    pub fn new() -> Self {
        let [quick, thorough] =
            [Compression::fast(), Compression::new(LEVEL)].map(|level| Compress::new(level, true));
        Self { quick, thorough, output: Vec::new() }
    }

    pub fn pack(&mut self, data: &[u8]) -> Packed {
        let is_compressed = data.len() >= SHORTEST_COMPRESSED;
        Packed {
            bytes: if is_compressed { self.compress(data) } else { data.to_vec() },
            is_compressed,
        }
    }

    fn compress(&mut self, data: &[u8]) -> Vec<u8> {
        const LEAST_ROOM: usize = 4096;
        let state =
            if data.len() < SHORTEST_WITH_OWN_CODES { &mut self.quick } else { &mut self.thorough };
        state.reset();
        self.output.clear();
        loop {
            let rest = &data[state.total_in() as usize..];
            self.output.reserve(LEAST_ROOM + rest.len() / 2);
            let status = state.compress_vec(rest, &mut self.output, FlushCompress::Finish);
            if status.expect("any bytes can be compressed") == Status::StreamEnd {
                return self.output.clone();
            }
        }
    }

    pub fn stream(&mut self, dictionary: Dictionary, data: &[u8]) -> Stream {
        self.pack(data).stream(dictionary)
    }
}

impl Packed {
    pub fn stream(&self, mut dictionary: Dictionary) -> Stream {
        if self.is_compressed {
            dictionary.set("Filter", "FlateDecode");
        }
        Stream::new(dictionary, self.bytes.clone())
    }
}
