//! Pictures as image XObjects.

use std::hash::{Hash, Hasher};

use image::metadata::Orientation;
use lopdf::{Dictionary, Document, ObjectId, Stream, dictionary};
use siphasher::sip::SipHasher13;

use super::compress::Compressor;
use super::matrix::{Matrix, numbers};
use crate::picture::{ColorModel, Picture, Pixels};

/// Equal for pictures that embed as the same object, whichever file they came from.
pub fn fingerprint(picture: &Picture) -> u64 {
    let mut hasher = SipHasher13::new();
    (picture.width, picture.height).hash(&mut hasher);
    match &picture.pixels {
        Pixels::Jpeg(bytes) => bytes.hash(&mut hasher),
        Pixels::Samples { color, alpha } => (color, alpha).hash(&mut hasher),
    }
    hasher.finish()
}

/// The map of the unit square onto itself that stands the stored pixels upright.
pub fn upright(picture: &Picture) -> Matrix {
    let mirror = Matrix([-1.0, 0.0, 0.0, 1.0, 1.0, 0.0]);
    let quarter_turn = Matrix([0.0, -1.0, 1.0, 0.0, 0.0, 1.0]);
    let (quarter_turns, mirrored) = match picture.orientation {
        Orientation::NoTransforms => (0, false),
        Orientation::Rotate90 => (1, false),
        Orientation::Rotate180 => (2, false),
        Orientation::Rotate270 => (3, false),
        Orientation::FlipHorizontal => (0, true),
        Orientation::Rotate90FlipH => (1, true),
        Orientation::FlipVertical => (2, true),
        Orientation::Rotate270FlipH => (3, true),
    };
    let turned = (0..quarter_turns).fold(Matrix::IDENTITY, |map, _| map.then(quarter_turn));
    if mirrored { turned.then(mirror) } else { turned }
}

pub fn embed(picture: &Picture, document: &mut Document, compressor: &mut Compressor) -> ObjectId {
    let mut image = describe(picture, picture.colors);
    let stream = match &picture.pixels {
        Pixels::Jpeg(bytes) => {
            image.set("Filter", "DCTDecode");
            Stream::new(image, bytes.clone())
        }
        Pixels::Samples { color, alpha } => {
            if let Some(alpha) = alpha {
                let mask = compressor.stream(describe(picture, ColorModel::Gray), alpha);
                image.set("SMask", document.add_object(mask));
            }
            compressor.stream(image, color)
        }
    };
    document.add_object(stream)
}

fn describe(picture: &Picture, colors: ColorModel) -> Dictionary {
    let mut image = dictionary! {
        "Type" => "XObject",
        "Subtype" => "Image",
        "Width" => picture.width,
        "Height" => picture.height,
        "BitsPerComponent" => 8,
        "ColorSpace" => match colors {
            ColorModel::Gray => "DeviceGray",
            ColorModel::Rgb => "DeviceRGB",
            ColorModel::Cmyk { .. } => "DeviceCMYK",
        },
    };
    if colors == (ColorModel::Cmyk { inverted: true }) {
        image.set("Decode", numbers([1.0, 0.0].repeat(4)));
    }
    image
}
