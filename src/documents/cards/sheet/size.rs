//! Card sizes and offsets as the user writes them, and the grid of slots that they make on a sheet.

use super::Flip;
use crate::base::{
    Action, CardSize, Diagnostic, EPSILON, INCH, MM, Paper, Point, Pt, Rect, Result, Size, excerpt,
    suggest,
};

pub const DEFAULT_SIZE: CardSize = in_mm(92.0, 80.0, 15.0, 209.6);

pub const NAMED_SIZES: [(&str, CardSize); 5] = [
    ("size3-long", DEFAULT_SIZE),
    ("size3", in_mm(92.0, 80.0, 15.0, 120.0)),
    ("size2", in_mm(60.0, 48.0, 15.0, 85.0)),
    ("size4", in_mm(124.0, 112.0, 15.0, 180.0)),
    ("fema", in_mm(76.2, 63.5, 21.0, 246.0)),
];

const UNITS: [(&str, Pt); 6] =
    [("mm", MM), ("cm", 10.0 * MM), ("in", INCH), ("inch", INCH), ("inches", INCH), ("\"", INCH)];

/// No printer is further out than this, and the calibration sheet's scales reach no further.
pub(super) const MAX_OFFSET: Pt = 10.0 * MM;

/// What [`mm`] rounds to.
pub(super) const MIN_SHOWN: Pt = 0.1 * MM;

const SIZE_HELP: &str = "give head width, body width, head height and height, \
    such as 92,80,15,120mm or 3.6,3.1,0.6,8.25in";

pub(super) const fn in_mm(head: f32, body: f32, head_height: f32, height: f32) -> CardSize {
    CardSize {
        head_width: head * MM,
        body_width: body * MM,
        head_height: head_height * MM,
        height: height * MM,
    }
}

/// A size's name, or its head width, body width, head height and height.
pub fn parse_size(text: &str) -> Result<CardSize> {
    let name = text.to_lowercase().replace(' ', "");
    if let Some(&(_, size)) = NAMED_SIZES.iter().find(|(known, _)| *known == name) {
        return Ok(size);
    }
    let not_a_size = error!("\"{}\" is not a card size", excerpt(text));
    match lengths(text).as_deref() {
        Some(&[head_width, body_width, head_height, height]) => {
            checked(CardSize { head_width, body_width, head_height, height })
        }
        _ if name.starts_with(char::is_alphabetic) => {
            let nearest = suggest(&name, NAMED_SIZES.map(|(known, _)| known));
            Err(not_a_size.help(format!("{nearest} (or {SIZE_HELP})")))
        }
        _ => Err(not_a_size.help(SIZE_HELP)),
    }
}

fn checked(size: CardSize) -> Result<CardSize> {
    let CardSize { head_width, body_width, head_height, height } = size;
    let fault = if head_width.min(body_width).min(head_height).min(height) < MM {
        "each of a card's four lengths must be at least 1 mm".to_owned()
    } else if body_width > head_width + EPSILON {
        format!("the card's body is {} mm wider than its head", mm(body_width - head_width))
    } else if head_height >= height {
        format!("a head of {} mm leaves no body on a card of {} mm", mm(head_height), mm(height))
    } else {
        return Ok(size);
    };
    Err(Diagnostic::error(fault).help(SIZE_HELP))
}

/// Two lengths: to the right, and down.
pub fn parse_offset(text: &str) -> Result<Point> {
    let Some(&[x, y]) = lengths(text).as_deref() else {
        return Err(error!("\"{}\" is not an offset", excerpt(text))
            .help("give millimeters right and down, such as 1.5,-0.5"));
    };
    if x.abs().max(y.abs()) > MAX_OFFSET + EPSILON {
        let most = mm(MAX_OFFSET);
        return Err(error!("the backs can move by at most {most} mm each way").offer(
            "check the paper size and the flip edge, and measure it again",
            Action::Calibrate,
        ));
    }
    Ok(Point::new(x, y))
}

/// Lengths parted by commas or by `x`. One with no unit takes the last one's, or else millimeters.
fn lengths(text: &str) -> Option<Vec<Pt>> {
    let text = text.to_lowercase();
    let parts: Vec<(&str, Option<Pt>)> = text.split([',', 'x', '×']).map(split_unit).collect();
    let shared_unit = parts.last()?.1.unwrap_or(MM);
    let length = |&(digits, unit): &(&str, Option<Pt>)| {
        Some(number(digits)? * unit.unwrap_or(shared_unit)).filter(|length| length.is_finite())
    };
    parts.iter().map(length).collect()
}

fn split_unit(part: &str) -> (&str, Option<Pt>) {
    let part = part.trim();
    let with_unit = |&(name, unit)| Some((part.strip_suffix::<&str>(name)?.trim(), Some(unit)));
    UNITS.iter().find_map(with_unit).unwrap_or((part, None))
}

/// A decimal, or a fraction as an inch ruler gives it: `5/8`, `3 5/8` or `3-5/8`.
fn number(text: &str) -> Option<f32> {
    let Some((rest, denominator)) = text.split_once('/') else {
        return text.parse().ok();
    };
    let (sign, rest) = rest.strip_prefix('-').map_or((1.0, rest), |rest| (-1.0, rest));
    let (whole, numerator) = rest.split_once([' ', '-']).unwrap_or(("0", rest));
    let count = |digits: &str| digits.trim().parse::<u16>().ok().map(f32::from);
    Some(sign * (count(whole)? + count(numerator)? / count(denominator)?))
}

/// A length in millimeters, to a tenth, for a message.
pub fn mm(length: Pt) -> String {
    // Adding zero turns a negative zero into a plain one.
    ((length / MIN_SHOWN).round() / 10.0 + 0.0).to_string()
}

/// As [`parse_size`] reads it, such as `92,80,15,120`.
pub fn lengths_in_mm(size: CardSize) -> String {
    [size.head_width, size.body_width, size.head_height, size.height].map(mm).join(",")
}

/// A size's name if it has one.
pub(super) fn size_name(size: CardSize) -> Option<&'static str> {
    NAMED_SIZES.iter().find(|(_, named)| *named == size).map(|(name, _)| *name)
}

/// The least room between a card and the paper's edge.
pub const MARGIN: Pt = 6.0 * MM;

/// Room for scissors between cards. It is given up sooner than a card is.
const GAP: Pt = 6.0 * MM;

/// Equal upright slots, centered on a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub page: Size,
    across: Axis,
    down: Axis,
}

/// The slots along one edge of the page.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Axis {
    count: usize,
    start: Pt,
    length: Pt,
    pitch: Pt,
}

impl Axis {
    fn new(page: Pt, length: Pt) -> Self {
        let room = page - 2.0 * MARGIN;
        let count = ((room + EPSILON) / length).floor();
        let gap = ((room - count * length) / (count + 1.0)).clamp(0.0, GAP);
        let extent = count * (length + gap) - gap;
        Self { count: count as usize, start: (page - extent) / 2.0, length, pitch: length + gap }
    }

    fn position(self, index: usize) -> Pt {
        self.start + index as f32 * self.pitch
    }
}

impl Grid {
    /// As many slots as fit, in portrait unless landscape holds more.
    ///
    /// Where none fits, the error is how much too wide and too tall the slot is, on the sheet
    /// turned whichever way comes closer.
    pub fn new(paper: Paper, slot: Size) -> Result<Self, Size> {
        let pages = [paper.size(), paper.size().turned()];
        let [portrait, landscape] = pages.map(|page| Self {
            page,
            across: Axis::new(page.width, slot.width),
            down: Axis::new(page.height, slot.height),
        });
        let best = if landscape.capacity() > portrait.capacity() { landscape } else { portrait };
        if best.capacity() > 0 {
            return Ok(best);
        }
        let over = |length: Pt, page: Pt| (length + 2.0 * MARGIN - page).max(0.0);
        let [a, b] = pages
            .map(|page| Size::new(over(slot.width, page.width), over(slot.height, page.height)));
        Err(if a.width + a.height <= b.width + b.height { a } else { b })
    }

    pub fn capacity(&self) -> usize {
        self.across.count * self.down.count
    }

    /// Slots are counted from 0 in reading order, as seen on the front.
    pub fn slot(&self, index: usize) -> Rect {
        let (row, column) = (index / self.across.count, index % self.across.count);
        let (x, y) = (self.across.position(column), self.down.position(row));
        Rect::new(x, y, self.across.length, self.down.length)
    }

    /// Around all the slots. Being centered, it is the same on both sides of the sheet.
    pub fn bounds(&self) -> Rect {
        let (x, y) = (self.across.start, self.down.start);
        Rect::new(x, y, self.page.width - 2.0 * x, self.page.height - 2.0 * y)
    }

    /// Whether the sheet turns head over heels, so that backs must be drawn upside down.
    pub fn tumbles(&self, flip: Flip) -> bool {
        let portrait = self.page.height > self.page.width;
        portrait == (flip == Flip::Short)
    }

    /// The part of the back page that lies behind `front` once the sheet is printed.
    pub fn behind(&self, front: Rect, flip: Flip) -> Rect {
        if self.tumbles(flip) {
            Rect { y: self.page.height - front.bottom(), ..front }
        } else {
            Rect { x: self.page.width - front.right(), ..front }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn size_in_mm(text: &str) -> String {
        let size = parse_size(text).unwrap();
        [size.head_width, size.body_width, size.head_height, size.height].map(mm).join(" ")
    }

    #[test]
    fn sizes_are_read_by_name_and_in_any_unit() {
        assert_eq!(size_in_mm("Size 4"), "124 112 15 180");
        assert_eq!(size_in_mm("92,80,15,120"), "92 80 15 120");
        assert_eq!(size_in_mm("92 x 80 x 15 x 120 MM"), "92 80 15 120");
        assert_eq!(size_in_mm("9.2×8×1.5×12cm"), "92 80 15 120");
        assert_eq!(size_in_mm("4,3.5,15mm,8in"), "101.6 88.9 15 203.2");
        assert_eq!(size_in_mm("3 5/8, 3-1/8, 5/8, 8\""), "92.1 79.4 15.9 203.2");
    }

    #[test]
    fn impossible_sizes_say_what_is_wrong() {
        let fault = |text| parse_size(text).unwrap_err().to_string();
        assert!(fault("size3-lng").contains("did you mean \"size3-long\"?"));
        assert!(fault("80,92,15,120").contains("body is 12 mm wider"));
        assert!(fault("92,80,120,15").contains("leaves no body"));
        assert!(fault("92,80,-15,120").contains("at least 1 mm"));
        for text in ["", "92,80,15", "92,80,15,nan", "92,80,15,inf", "92,80,15,1/0", "1,1,1,9ft"] {
            assert!(fault(text).contains("is not a card size"), "{text}");
        }
    }

    #[test]
    fn offsets_are_signed_and_bounded() {
        assert_eq!(parse_offset("-1.5, +2").unwrap(), Point::new(-1.5 * MM, 2.0 * MM));
        assert_eq!(parse_offset("-1/16,0in").unwrap(), Point::new(-4.5, 0.0));
        assert!(parse_offset("1").is_err());
        assert!(parse_offset("0,-11").unwrap_err().message.contains("at most 10 mm"));
    }
}
