//! Starting the tutor, on the screen that the command line asks for.

use std::io::IsTerminal;
use std::time::Duration;

use super::args::{Cli, Command, PracticeArgs};
use super::flags::ProblemFlags;
use super::output::Output;
use super::problem::GivenCode;
use super::{Outcome, random_seed};
use crate::formats::FileFormat;
use crate::input::{Error, Result};
use crate::practice::progress::Change;
use crate::practice::questions::Paper;
use crate::practice::trace::Setup;
use crate::practice::{Level, Random, Store, Syllabus};
use crate::solution::{Given, Recipe, Solution};
use crate::tui::app::screens::quiz::Supply;
use crate::tui::app::screens::{
    Arrival, CourseScreen, Exam, ExampleScreen, InspectorOffer, Loading, Quiz, TraceScreen,
    Transition, UnaidedScreen,
};
use crate::tui::app::{App, Opened, Session, Settings};
use crate::tui::config::{self, Config, Places};
use crate::tui::render::Theme;
use crate::tui::terminal::{self, Tutor, environment};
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
    let settings = settings(cli, saved.clone().unwrap_or_default(), session_seed);
    let mut app = match &cli.command {
        Some(Command::Practice(arguments)) => practice(arguments, places, settings, is_piped)?,
        _ => walkthrough(&cli.work, settings, is_piped)?,
    };
    if let Err(error) = saved {
        app.session.complain(&error);
    }
    Ok(app)
}

/// What the walkthrough and practice have in common. Each then adds its own.
fn settings(cli: &Cli, config: Config, session_seed: u64) -> Settings {
    let (input, flags, tutor) = match &cli.command {
        Some(Command::Practice(own)) => (&own.input, own.convention.named(), own.tutor),
        _ => (&cli.work.input, cli.work.convention.named(), cli.tutor),
    };
    Settings {
        recipe: Recipe { convention: flags.over(config.convention), ..Recipe::default() },
        flags,
        reading: input.reading(cli.display.charset()),
        layout: cli.merges.layout,
        level: Level::default(),
        strict: false,
        session_seed,
        mouse: config.mouse && !tutor.no_mouse,
        motion: config.motion && !tutor.no_motion,
    }
}

fn walkthrough(work: &ProblemFlags, mut settings: Settings, is_piped: bool) -> Result<App> {
    let (input, charset) = (work.input.clone(), settings.reading.charset);
    let (convention, arity) = (settings.recipe.convention, work.variant.arity);
    let recipe = work.recipe(convention)?;
    settings.recipe = Recipe { convention, arity, given: None, ..recipe.clone() };
    let file =
        input.file.clone().or(input.table.clone()).filter(|path| path != "-" && path.is_file());
    // A pipe is read before the terminal is taken over, since whatever feeds it may need that.
    let source = match file {
        Some(_) => None,
        None => input.load(charset, is_piped && recipe.given.is_none())?,
    };
    // Flags that give a code, or ask for bytes, have already said what the file is wanted for.
    if recipe.given.is_none()
        && !input.bytes
        && let Some(path) = input.file.clone().filter(|path| path != "-")
        && let Some(format) = FileFormat::of_file(&path)
    {
        return Ok(App::new(settings, |_| Transition::to(InspectorOffer::new(path, format))));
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
        let may_be_table = source.as_ref().filter(|_| input.is_file() && recipe.given.is_none());
        if let Some(preview) = may_be_table.and_then(|file| Arrival::of_table(file, &usual)) {
            return Ok(preview);
        }
        let solution = Solution::new(source, &recipe, &usual.reading)?;
        Ok(Arrival::Opened(Opened::new(solution, recipe).into()))
    };
    Ok(App::new(settings, |session| loading.first(open, session)))
}

impl PracticeArgs {
    fn asks_questions(&self) -> bool {
        self.exam || !self.paper.topic.is_empty() || self.paper.course.is_some()
    }
}

/// The trace of the student's own input or code, if there is one. Flags that clash are refused.
fn own_problem(
    arguments: &PracticeArgs,
    settings: &Settings,
    is_piped: bool,
) -> Result<Option<Setup>> {
    let PracticeArgs { paper, strict, unaided, codes, tree, arity, input, .. } = arguments;
    let asks_questions = arguments.asks_questions();
    input.check_pipe_is_free(&[codes, tree])?;
    let code = GivenCode::beside(input, codes, tree, *arity)?;
    let needs_input = !asks_questions && !arguments.next && paper.seed.is_none() && code.is_none();
    let source = input.load(settings.reading.charset, is_piped && needs_input)?;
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
    let convention = input.convention(settings.flags, settings.recipe.convention);
    Ok(match (code, source) {
        (Some(GivenCode { list, arity }), source) => {
            let given = Some(Given::Codes(list));
            let recipe = Recipe { convention, arity, given, ..Recipe::default() };
            match Solution::new(source, &recipe, &settings.reading)? {
                Solution::Static(solution) => Some(Setup::of_code(&solution)?),
                Solution::Adaptive(_) => None,
            }
        }
        (None, Some(source)) => Some(Setup::of(&source, convention, *arity)?),
        (None, None) => None,
    })
}

fn practice(
    arguments: &PracticeArgs,
    places: &Places,
    mut settings: Settings,
    is_piped: bool,
) -> Result<App> {
    let (paper, own) = (&arguments.paper, own_problem(arguments, &settings, is_piped)?);
    settings.recipe.arity = arguments.arity;
    settings.level = paper.level.unwrap_or_default();
    settings.strict = arguments.strict;
    Ok(App::new(settings, |session: &mut Session| {
        let mut course_screen = CourseScreen::new(session);
        session.progress = Store::new(places.data_folder.clone()).peek().unwrap_or_default();
        if let Some(course) = paper.course {
            session.record(Change::Chose(Syllabus::Course(course)));
        }
        let first = if arguments.next {
            course_screen.start_next(session)
        } else if arguments.asks_questions() {
            questions(arguments, session)
        } else {
            let mut setup = own.unwrap_or_else(|| session.problem(paper.seed));
            setup.strict = arguments.strict;
            if arguments.unaided {
                UnaidedScreen::open(setup, session)
            } else {
                TraceScreen::open(setup, session)
            }
        };
        Transition::Afresh(match first {
            Transition::To(screen) => vec![course_screen.into(), screen],
            _ => vec![course_screen.into()],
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
