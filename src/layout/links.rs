//! The lines of a chart, from each box to its superior.

use super::canvas::Canvas;
use crate::geometry::{Point, Pt, Rect};
use crate::template::{Element, Link, Side};

const LINE_WIDTH: Pt = 0.75;

/// The boxes painted so far that links start or end at.
#[derive(Default)]
pub(super) struct Links<'t> {
    boxes: Vec<Linked<'t>>,
}

struct Linked<'t> {
    element: &'t Element,
    level: usize,
    area: Rect,
    /// How far up its line goes when its superior is on an earlier page.
    ceiling: Pt,
}

impl<'t> Links<'t> {
    pub fn add(&mut self, element: &'t Element, level: usize, area: Rect, ceiling: Pt) {
        if element.id.is_some() || element.link.is_some() {
            self.boxes.push(Linked { element, level, area, ceiling });
        }
    }

    pub fn paint(&self, canvas: &mut Canvas) {
        for (index, linked) in self.boxes.iter().enumerate() {
            let Some(link) = &linked.element.link else { continue };
            let route = route(link, linked, self.superior(index, link));
            for leg in route.windows(2) {
                canvas.rule(leg[0], leg[1], LINE_WIDTH);
            }
        }
    }

    /// Of several boxes with one id, the nearest before this one counts.
    fn superior(&self, index: usize, link: &Link) -> Option<Rect> {
        let (own, (before, after)) = (&self.boxes[index], self.boxes.split_at(index));
        let mut earlier = before.iter().rev();
        let found = match own.level {
            0 => {
                earlier.chain(after).find(|other| link.to.is_some() && other.element.id == link.to)
            }
            level => earlier
                .find(|other| other.level < level && std::ptr::eq(other.element, own.element)),
        };
        found.map(|superior| superior.area)
    }
}

fn route(link: &Link, from: &Linked, superior: Option<Rect>) -> Vec<Point> {
    let (area, middle) = (from.area, from.area.center());
    let (start, bend) = match link.side {
        Side::Top => (Point::new(middle.x, area.y), Point::new(middle.x, area.y - link.gap)),
        Side::Left => (Point::new(area.x, middle.y), Point::new(area.x - link.gap, middle.y)),
        Side::Right => {
            (Point::new(area.right(), middle.y), Point::new(area.right() + link.gap, middle.y))
        }
    };
    let Some(superior) = superior else {
        let top = if link.side == Side::Top { bend.y } else { from.ceiling.min(bend.y) };
        return vec![start, bend, Point::new(bend.x, top)];
    };
    let foot = Point::new(superior.center().x, superior.bottom());
    let rest = match (link.side, link.drop) {
        (Side::Top, _) => vec![Point::new(foot.x, bend.y), foot],
        (_, Some(drop)) => {
            vec![Point::new(bend.x, foot.y + drop), Point::new(foot.x, foot.y + drop), foot]
        }
        _ if (superior.x..=superior.right()).contains(&bend.x) => vec![Point::new(bend.x, foot.y)],
        _ => {
            let y = superior.center().y;
            vec![Point::new(bend.x, y), Point::new(bend.x.clamp(superior.x, superior.right()), y)]
        }
    };
    [vec![start, bend], rest].concat()
}
