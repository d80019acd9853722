//! A PNG or JPEG, ready to embed.

use std::path::PathBuf;

use image::metadata::Orientation;

use crate::geometry::Size;

#[derive(Debug, PartialEq)]
pub struct Picture {
    /// Where it was read from.
    pub path: PathBuf,
    /// In pixels as stored, before `orientation` is applied.
    pub width: u32,
    pub height: u32,
    pub orientation: Orientation,
    pub colors: ColorModel,
    pub pixels: Pixels,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColorModel {
    Gray,
    Rgb,
    /// Adobe's programs store a CMYK JPEG with its values inverted.
    Cmyk {
        inverted: bool,
    },
}

#[derive(Debug, PartialEq)]
pub enum Pixels {
    /// The file's own bytes, so that no quality is lost.
    Jpeg(Vec<u8>),
    /// Eight bits a sample, row by row. There is no `alpha` where every pixel is opaque.
    Samples { color: Vec<u8>, alpha: Option<Vec<u8>> },
}

impl Picture {
    /// Its proportions once it stands upright.
    pub fn upright_size(&self) -> Size {
        use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        let stored = Size::new(self.width as f32, self.height as f32);
        match self.orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => stored.turned(),
            _ => stored,
        }
    }
}
