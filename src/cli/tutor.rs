//! Starting the tutor, on the screen that the command line asks for.

use std::io::IsTerminal;
use std::path::Path;
use std::time::Duration;

use super::args::{Cli, Command, PracticeArgs};
use super::flags::{ProblemFlags, TutorFlags};
use super::output::Output;
use super::problem::{GivenCode, GivenInput};
use super::{Outcome, random_seed};
use crate::formats::FileFormat;
use crate::huffman::Convention;
use crate::input::{Error, Origin, Result};
use crate::practice::progress::Change;
use crate::practice::questions::Paper;
use crate::practice::trace::Setup;
use crate::practice::{Random, Store, Syllabus};
use crate::solution::{Given, Recipe, Solution};
use crate::support::text::Charset;
use crate::tui::app::screens::quiz::Supply;
use crate::tui::app::screens::{
    Arrival, CourseScreen, Exam, ExampleScreen, InspectorOffer, Loading, Quiz, TraceScreen,
    Transition, UnaidedScreen,
};
use crate::tui::app::{App, Opened, Session, Settings};
use crate::tui::config::{Config, Places};
use crate::tui::render::Theme;
use crate::tui::terminal::{Tutor, environment};
use crate::tui::{config, terminal};
use crate::views::course::Unit;

pub(super) fn run(cli: &Cli, places: &Places, out: &Output) -> Outcome {
    if !out.is_terminal || environment::is_dumb() {
        let instead = if cli.command.is_some() {
            "`huffman-tui worksheet` prints questions, and `huffman-tui solve` a solution"
        } else {
            "`huffman-tui solve` prints the worked solution instead"
        };
        // What is wrong with a named input matters more than where the output goes.
        try_opening(app(cli, places, 0, false)?)?;
        let lack = if out.is_terminal { " that can move its cursor, and TERM is dumb" } else { "" };
        return Err(Error::new(format!("the tutor needs a terminal{lack}; {instead}")).into());
    }
    let variable = |name| std::env::var(name).unwrap_or_default();
    let theme = match cli.display.uses_colour(true) {
        true => Theme::in_colour(&variable("TERM"), &variable("COLORTERM")),
        false => Theme::Monochrome,
    };
    let app = app(cli, places, random_seed(), !std::io::stdin().is_terminal())?;
    let ending = terminal::run(app, theme, places.clone())?;
    out.note(ending.note);
    Ok(ending.code)
}

/// Opens the app's input with no terminal, only to hear what is wrong with it.
fn try_opening(app: App) -> Result<()> {
    let (sender, _) = std::sync::mpsc::channel();
    let mut tutor = Tutor::new(app, Theme::Monochrome, Places::default(), sender, Duration::MAX);
    tutor.take_failure().map_or(Ok(()), Err)
}

pub(crate) fn app(cli: &Cli, places: &Places, session_seed: u64, is_piped: bool) -> Result<App> {
    // A broken config file need not keep anyone from learning.
    let saved = config::load(places);
    let (config, charset) = (saved.clone().unwrap_or_default(), cli.display.charset());
    let mut app = match &cli.command {
        Some(Command::Practice(arguments)) => {
            practice(arguments, places, config, charset, session_seed, is_piped)?
        }
        _ => walkthrough(cli, config, session_seed, is_piped)?,
    };
    if let Err(error) = saved {
        app.session.complain(&error);
    }
    Ok(app)
}

fn walkthrough(cli: &Cli, config: Config, session_seed: u64, is_piped: bool) -> Result<App> {
    let (saved, charset) = (config.convention, cli.display.charset());
    // A pipe is read before the terminal is taken over, since whatever feeds it may need that.
    let input = cli.work.input.clone();
    let file =
        input.file.clone().or(input.table.clone()).filter(|path| path != "-" && path.is_file());
    let GivenInput { source, recipe, reading, is_file } = match file {
        Some(_) => GivenInput::unread(&cli.work, saved, charset)?,
        None => GivenInput::with(&cli.work, saved, charset, is_piped)?,
    };
    let flags = cli.work.convention.named();
    let (convention, arity) = (flags.over(saved), cli.work.variant.arity);
    let settings = Settings {
        recipe: Recipe { convention, arity, given: None, ..recipe.clone() },
        flags,
        reading: reading.clone(),
        session_seed,
        layout: cli.merges.layout,
        ..settings(cli.tutor, config)
    };
    if let Some(offer) = inspector_offer(&cli.work) {
        return Ok(App::new(settings, |_| Transition::to(offer)));
    }
    let loading = match (&file, &source) {
        (Some(path), _) => Loading::of_file(path),
        (None, Some(source)) => Loading { name: source.title.clone() },
        (None, None) if recipe.given.is_some() => Loading { name: "the given code".into() },
        (None, None) => return Ok(App::new(settings, |_| Transition::Stay)),
    };
    let usual = settings.clone();
    let open = move || {
        let source = match file {
            Some(_) => input.load(charset, false)?,
            None => source,
        };
        let may_be_table = source.as_ref().filter(|_| is_file && recipe.given.is_none());
        if let Some(preview) = may_be_table.and_then(|file| Arrival::of_table(file, &usual)) {
            return Ok(preview);
        }
        let solution = Solution::new(source, &recipe, &reading)?;
        Ok(Arrival::Opened(Opened::new(solution, recipe).into()))
    };
    Ok(App::new(settings, |session| loading.first(open, session)))
}

/// Flags that give a code, or ask for bytes, have already said what the file is wanted for.
fn inspector_offer(work: &ProblemFlags) -> Option<InspectorOffer> {
    let Some(Origin::TextFile(path)) = work.input.origin() else { return None };
    let is_given = !work.recipe(Convention::default()).is_ok_and(|recipe| recipe.given.is_none());
    if work.input.bytes || is_given || path == Path::new("-") {
        return None;
    }
    FileFormat::of_file(&path).map(|format| InspectorOffer::new(path, format))
}

fn settings(flags: TutorFlags, config: Config) -> Settings {
    Settings {
        mouse: config.mouse && !flags.no_mouse,
        motion: config.motion && !flags.no_motion,
        ..Settings::default()
    }
}

fn practice(
    arguments: &PracticeArgs,
    places: &Places,
    config: Config,
    charset: Charset,
    session_seed: u64,
    is_piped: bool,
) -> Result<App> {
    let PracticeArgs { paper, strict, unaided, exam, codes, tree, arity, input, .. } = arguments;
    let saved = config.convention;
    let (flags, asks_questions) =
        (arguments.convention.named(), *exam || !paper.topic.is_empty() || paper.course.is_some());
    input.check_pipe_is_free(&[codes, tree])?;
    let code = GivenCode::beside(input, codes, tree, *arity)?;
    let needs_input = !asks_questions && !arguments.next && paper.seed.is_none() && code.is_none();
    let source = input.load(charset, is_piped && needs_input)?;
    let is_own = source.is_some() || code.is_some();
    let refusal = match &code {
        _ if is_own && arguments.next => {
            Some("an input does not go with --next: the course brings its own problems")
        }
        _ if is_own && asks_questions => {
            Some("an input does not go with --exam, --topic or --course: questions bring their own")
        }
        _ if is_own && (paper.seed.is_some() || paper.level.is_some()) => {
            Some("an input does not go with --seed or --level: they make a problem in its place")
        }
        Some(_) if *strict => {
            Some("--strict does not go with a given code: there is nothing to merge")
        }
        Some(_) if *unaided => {
            Some("--unaided does not go with a given code: there is nothing to merge")
        }
        _ if asks_questions && *unaided => {
            Some("--unaided is for hand traces, and does not go with --exam, --topic or --course")
        }
        _ if asks_questions && (*strict || *arity > 2) => Some(
            "--strict and --arity are for hand traces, and do not go with --exam, --topic or \
             --course",
        ),
        _ => None,
    };
    if let Some(refusal) = refusal {
        return Err(Error::new(refusal));
    }
    let convention = input.convention(flags, saved);
    let own = match (code, source) {
        (Some(GivenCode { list, arity }), source) => {
            let given = Some(Given::Codes(list));
            let recipe = Recipe { convention, arity, given, ..Recipe::default() };
            match Solution::new(source, &recipe, &input.reading(charset))? {
                Solution::Static(solution) => Some(Setup::of_code(&solution)?),
                Solution::Adaptive(_) => None,
            }
        }
        (None, Some(source)) => Some(Setup::of(&source, convention, *arity)?),
        (None, None) => None,
    };
    let level = paper.level.unwrap_or_default();
    let recipe = Recipe { convention: flags.over(saved), arity: *arity, ..Recipe::default() };
    let settings = Settings {
        recipe,
        flags,
        reading: input.reading(charset),
        level,
        strict: *strict,
        session_seed,
        ..settings(arguments.tutor, config)
    };

    Ok(App::new(settings, |session: &mut Session| {
        let mut course_screen = CourseScreen::new(session);
        session.progress = Store::new(places.data_folder.clone()).peek().unwrap_or_default();
        if let Some(course) = paper.course {
            session.record(Change::Chose(Syllabus::Course(course)));
        }
        let first = if arguments.next {
            course_screen.start_next(session)
        } else if asks_questions {
            questions(arguments, session)
        } else {
            let mut setup = own.unwrap_or_else(|| session.problem(paper.seed));
            setup.strict = *strict;
            if *unaided {
                UnaidedScreen::open(setup, session)
            } else {
                TraceScreen::open(setup, session)
            }
        };
        Transition::Afresh(if let Transition::To(screen) = first {
            vec![course_screen.into(), screen]
        } else {
            vec![course_screen.into()]
        })
    }))
}

fn questions(arguments: &PracticeArgs, session: &mut Session) -> Transition {
    let mut flags = arguments.paper.clone();
    // A seed means one paper for everyone, so it does not go with a course that is remembered.
    if flags.seed.is_none() && flags.course.is_none() {
        flags.course = session.progress.syllabus().and_then(Syllabus::course);
    }
    let mut random = Random::new(session.settings.session_seed, "paper");
    let with_example = flags.topic.first().filter(|_| arguments.example).copied();
    let first = if arguments.exam {
        Transition::to(Exam::new(&flags.paper(Paper::USUAL_LENGTH, &mut random), session))
    } else if flags.seed.is_none() && !flags.topic.is_empty() {
        Quiz::open(Supply::Topics(flags.topic), session)
    } else {
        Quiz::open(Supply::paper(flags.paper(Paper::USUAL_LENGTH, &mut random)), session)
    };
    match with_example.and_then(Unit::of_topic) {
        Some(unit) => ExampleScreen::of_unit(unit, first, session),
        None => first,
    }
}
