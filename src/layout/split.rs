//! Dividing a block between this page and the next. Every split prints something, so it ends.

use super::block::{Block, BlockKind, Extent, fill_evenly};
use super::measure::Measurer;
use crate::base::{EPSILON, Pt};

impl<'t> Measurer<'t> {
    /// Cuts `block` down to `height`, which is at least its `start`, and returns what is left.
    pub fn split(&mut self, block: &mut Block<'t>, height: Pt) -> Option<Block<'t>> {
        if block.extent.need <= height + EPSILON {
            return None;
        }
        let (element, overhead) = (block.element, block.overhead());
        let within = height - overhead;
        let rest = match &mut block.kind {
            BlockKind::Entry(entry) => {
                entry.split(element, block.caption.as_deref(), within).map(BlockKind::Entry)
            }
            BlockKind::Row(cells) => self.split_row(cells, within).map(BlockKind::Row),
            BlockKind::Across { cells, rules } => self
                .split_row(cells, within)
                .map(|cells| BlockKind::Across { cells, rules: *rules }),
            BlockKind::Stack { blocks, flow } => self
                .split_stack(blocks, *flow, within)
                .map(|blocks| BlockKind::Stack { blocks, flow: *flow }),
            BlockKind::List(list) => self
                .split_list(list, within, self.page_height - overhead)
                .map(|list| BlockKind::List(Box::new(list))),
            BlockKind::Figure(..) | BlockKind::Empty => None,
        };
        block.keeps = block.keeps.min(height);
        block.settle();
        let rest = rest?;
        // A block that goes on reaches the foot of its page, and has the next one to itself.
        block.grow = block.grow.max(1.0);
        let style = &element.style;
        let caption = block.caption.as_ref().map(|caption| {
            let width = block.inner_width() - style.pad.horizontal();
            self.remark(&caption.title, " (continued)", caption.paragraph.size(), width)
        });
        let bare = Block::bare(element, block.width);
        Some(Block { caption, level: block.level, grow: block.grow, ..bare }.holding(rest))
    }

    /// A cell that is finished goes on as its empty outline.
    fn split_row(&mut self, cells: &mut [Block<'t>], height: Pt) -> Option<Vec<Block<'t>>> {
        let rests: Vec<_> = cells.iter_mut().map(|cell| self.split(cell, height)).collect();
        rests.iter().any(Option::is_some).then(|| {
            let outline = |cell: &Block<'t>| Block {
                level: cell.level,
                ..Block::bare(cell.element, cell.width)
            };
            rests
                .into_iter()
                .zip(cells.iter())
                .map(|(rest, cell)| rest.unwrap_or_else(|| outline(cell)))
                .collect()
        })
    }

    fn split_stack(
        &mut self,
        blocks: &mut Vec<Block<'t>>,
        flow: bool,
        height: Pt,
    ) -> Option<Vec<Block<'t>>> {
        let all_can_start = Extent::stacked(blocks).least <= height + EPSILON;
        let rest = if all_can_start && !flow {
            self.split_each(blocks, height)
        } else {
            self.split_once(blocks, height)
        };
        Some(rest).filter(|rest| !rest.is_empty())
    }

    /// Every block keeps its place, and those that do not fit go on.
    fn split_each(&mut self, blocks: &mut [Block<'t>], height: Pt) -> Vec<Block<'t>> {
        let ranges: Vec<(Pt, Pt)> =
            blocks.iter().map(|it| (it.extent.least, it.extent.need)).collect();
        let mut unused = 0.0;
        let split = |(block, share): (&mut Block<'t>, Pt)| {
            let rest = self.split(block, share + unused);
            unused += share - block.extent.need;
            rest
        };
        blocks.iter_mut().zip(fill_evenly(&ranges, height)).filter_map(split).collect()
    }

    /// Blocks stay in order until one does not fit, which is split if that is worth it.
    fn split_once(&mut self, blocks: &mut Vec<Block<'t>>, height: Pt) -> Vec<Block<'t>> {
        let (mut room, mut count) = (height, 0);
        while let Some(block) =
            blocks.get(count).filter(|block| block.extent.need <= room + EPSILON)
        {
            room -= block.extent.need;
            count += 1;
        }
        let mut rest = blocks.split_off(count);
        let worth_splitting = |Block { extent, .. }: &Block| {
            let is_long =
                extent.content + EPSILON >= extent.need || extent.need > self.page_height / 2.0;
            count == 0 || is_long && extent.start <= room
        };
        if rest.first().is_some_and(worth_splitting) {
            let mut block = rest.remove(0);
            let continued = self.split(&mut block, room);
            // Blocks after it on the next page keep their own share of that page.
            rest.splice(0..0, continued.map(|rest| Block { grow: block.element.grow, ..rest }));
            blocks.push(block);
        }
        rest
    }
}
