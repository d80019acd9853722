//! Pages as PNG pictures, drawn from the very PDFs that are printed, and only when they are seen.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_interpret::font::FontQuery;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use hyper::body::Bytes;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};

use super::proofs::Proof;
use crate::base::{catch_panic, lock};
use crate::graphics::{Color, bundled_font};

/// In pixels, on either side.
const MAX_SIDE: f32 = 3200.0;
/// A few hundred pages.
const MAX_CACHED_BYTES: usize = 64 << 20;

/// A proof's id, a page counted from 1, and a width in pixels.
type PictureKey = (String, usize, u16);

/// Those that were drawn last, newest first.
#[derive(Default)]
pub struct Pictures(Mutex<VecDeque<(PictureKey, Bytes)>>);

impl Pictures {
    /// `None` for a page that is not there, or an attached one that cannot be drawn.
    pub fn get(&self, proof: &Proof, page: usize, width: u16) -> Option<Bytes> {
        let key = (proof.id.clone(), page, width);
        if let Some((_, png)) = lock(&self.0).iter().find(|(own, _)| *own == key) {
            return Some(png.clone());
        }
        let png = Bytes::from(catch_panic(|| draw(proof, page, width))??);
        let (mut cached, mut bytes) = (lock(&self.0), 0);
        cached.push_front((key, png.clone()));
        cached.retain(|(_, png)| {
            bytes += png.len();
            bytes <= MAX_CACHED_BYTES
        });
        Some(png)
    }
}

fn draw(proof: &Proof, page: usize, pixels: u16) -> Option<Vec<u8>> {
    let page = proof.pdf.pages().get(page.checked_sub(1)?)?;
    let (width, height) = page.render_dimensions();
    let scale = (f32::from(pixels) / width).min(MAX_SIDE / width.max(height));
    let pixmap = hayro::render(
        page,
        &RenderCache::new(),
        &with_stand_in_fonts(),
        &RenderSettings::default(),
        &PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE },
    );
    // Ink only darkens its paper, so what the PDF paints white shows the stock too.
    let Color(stock) = proof.contents.stock_color.unwrap_or(Color([u8::MAX; 3]));
    let on_stock = |level: u8, stock: u8| (u16::from(level) * u16::from(stock) / 255) as u8;
    let mut rgb = Vec::with_capacity(3 * pixmap.data().len());
    for it in pixmap.data() {
        rgb.extend([on_stock(it.r, stock[0]), on_stock(it.g, stock[1]), on_stock(it.b, stock[2])]);
    }
    let mut png = Vec::new();
    PngEncoder::new_with_quality(&mut png, CompressionType::Fast, FilterType::Up)
        .write_image(&rgb, pixmap.width().into(), pixmap.height().into(), ExtendedColorType::Rgb8)
        .ok()?;
    Some(png)
}

/// An attached PDF may name fonts that it does not hold.
fn with_stand_in_fonts() -> InterpreterSettings {
    let is_bold = |query: &FontQuery| match query {
        FontQuery::Standard(font) => font.postscript_name().contains("Bold"),
        FontQuery::Fallback(font) => font.is_bold,
    };
    InterpreterSettings {
        font_resolver: Arc::new(move |query| Some((Arc::new(bundled_font(is_bold(query))), 0))),
        ..InterpreterSettings::default()
    }
}
