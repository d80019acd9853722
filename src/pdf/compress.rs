//! Flate compression with one reused state, which costs more to set up than a page does to pack.

use flate2::{Compress, Compression, FlushCompress, Status};
use lopdf::{Dictionary, Stream};

pub struct Compressor {
    state: Compress,
    output: Vec<u8>,
}

impl Compressor {
    pub fn new() -> Self {
        Self { state: Compress::new(Compression::default(), true), output: Vec::new() }
    }

    pub fn compress(&mut self, data: &[u8]) -> Vec<u8> {
        const LEAST_ROOM: usize = 4096;
        self.state.reset();
        self.output.clear();
        loop {
            let rest = &data[self.state.total_in() as usize..];
            self.output.reserve(LEAST_ROOM + rest.len() / 2);
            let status = self.state.compress_vec(rest, &mut self.output, FlushCompress::Finish);
            if status.expect("any bytes can be compressed") == Status::StreamEnd {
                return self.output.clone();
            }
        }
    }

    pub fn stream(&mut self, dictionary: Dictionary, data: &[u8]) -> Stream {
        compressed_stream(dictionary, self.compress(data))
    }
}

/// A stream of what a [`Compressor`] gave.
pub fn compressed_stream(mut dictionary: Dictionary, compressed: Vec<u8>) -> Stream {
    dictionary.set("Filter", "FlateDecode");
    Stream::new(dictionary, compressed)
}
