//! Drawing: `render(&App)`. It changes nothing, and reports back only where things ended up.
//!
//! Each file in `screens` turns one state into a `Page`. `frame` draws its top line and footer,
//! `body` stacks what is between them, `layout` sizes the panes, and `widgets` draws them.

mod body;
mod canvas;
mod dialogue;
mod form;
mod frame;
mod labels;
mod layout;
mod page;
mod screens;
mod theme;
mod widgets;

use ratatui::buffer::Buffer;

use self::canvas::Canvas;
pub(crate) use self::canvas::Drawn;
pub(crate) use self::theme::Theme;
use super::app::App;
use crate::support::text::Charset;
use crate::views::scene::Span;

const LEAST_WIDTH: u16 = 50;
const LEAST_HEIGHT: u16 = 14;

pub(crate) fn render(app: &App, theme: Theme, buffer: &mut Buffer) -> Drawn {
    let area = buffer.area;
    let mut canvas = Canvas::new(buffer, theme, app.scroll);
    if area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT {
        let needs =
            format!("Needs {LEAST_WIDTH}×{LEAST_HEIGHT}; this is {}×{}.", area.width, area.height);
        canvas.line(area, (0, usize::from(area.height / 2)), &[Span::plain(needs)]);
    } else {
        frame::draw(&screens::page(app), app, area, &mut canvas);
    }
    let drawn = canvas.drawn;
    if app.session.settings.reading.charset == Charset::Ascii {
        for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
            let stand_in =
                cell.symbol().chars().next().map_or('?', |glyph| Charset::Ascii.glyph(glyph));
            cell.set_char(stand_in);
        }
    }
    drawn
}
