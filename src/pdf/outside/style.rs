//! How a widget asks to be drawn.

use lopdf::content::Content;

use super::dict::Dict;
use super::space::Turn;
use crate::frame::{Align, Color, Stroke};
use crate::geometry::Pt;

#[derive(Clone, Debug)]
pub struct Style {
    /// `None` where the text is to suit the box.
    pub size: Option<Pt>,
    pub color: Color,
    pub align: Align,
    /// Counterclockwise, against the unturned page.
    pub turn: Turn,
    pub background: Option<Color>,
    pub border: Option<Stroke>,
    /// Whether the border is only a line beneath.
    pub underlined: bool,
    /// The ZapfDingbats character that a ticked box shows.
    pub mark: Option<char>,
}

impl Style {
    pub fn read(widget: Dict) -> Self {
        let looks = widget.dict("MK");
        let colored = |key| color(&looks?.numbers(key));
        let border_style = widget.dict("BS");
        let width = border_style.and_then(|style| style.number("W"));
        let width = width.or(widget.numbers("Border").get(2).copied()).unwrap_or(1.0);
        let (size, color) = read_text_defaults(&widget.text("DA").unwrap_or_default());
        Self {
            size,
            color,
            align: match widget.integer("Q") {
                Some(1) => Align::Center,
                Some(2) => Align::End,
                _ => Align::Start,
            },
            turn: Turn::from_degrees(looks.and_then(|looks| looks.integer("R")).unwrap_or(0)),
            background: colored("BG"),
            border: colored("BC").filter(|_| width > 0.0).map(|color| Stroke { width, color }),
            underlined: border_style.is_some_and(|style| style.is("S", "U")),
            mark: looks.and_then(|looks| looks.text("CA")?.chars().next()),
        }
    }
}

/// The size and color in a default appearance such as `/Helv 10 Tf 0 g`.
fn read_text_defaults(operations: &str) -> (Option<Pt>, Color) {
    let (mut size, mut ink) = (None, Color::BLACK);
    for operation in Content::decode(operations.as_bytes()).map_or(Vec::new(), |all| all.operations)
    {
        let numbers: Vec<f32> = operation.operands.iter().flat_map(|n| n.as_float()).collect();
        match operation.operator.as_str() {
            "Tf" => size = numbers.last().copied().filter(|size| size.is_finite() && *size > 0.0),
            "g" | "rg" | "k" => ink = color(&numbers).unwrap_or(ink),
            _ => {}
        }
    }
    (size, ink)
}

/// From gray, RGB or CMYK components between 0 and 1.
fn color(components: &[f32]) -> Option<Color> {
    let rgb = match *components {
        [gray] => [gray; 3],
        [red, green, blue] => [red, green, blue],
        [cyan, magenta, yellow, black] => [cyan, magenta, yellow].map(|ink| 1.0 - ink - black),
        _ => return None,
    };
    Some(Color(rgb.map(|level| (level * 255.0).round() as u8)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_default_appearance_gives_size_and_color() {
        assert_eq!(read_text_defaults("/Helv 9.5 Tf 0 0 1 rg"), (Some(9.5), Color([0, 0, 255])));
        assert_eq!(read_text_defaults("0 1 1 0 k /Helv  0 Tf"), (None, Color([255, 0, 0])));
        assert_eq!(read_text_defaults(") nonsense"), (None, Color::BLACK));
    }
}
