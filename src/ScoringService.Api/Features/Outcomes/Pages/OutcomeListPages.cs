using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Filings.Outcomes;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>Lists the stored bankruptcies or defaults, and adds, corrects, ends or withdraws one.</summary>
internal static class OutcomeListPages
{
    public static void MapOutcomeListPages(this RouteGroupBuilder pages)
    {
        foreach (var screen in FailureScreen.Both)
        {
            var list = pages.MapGroup(screen.ListPath).WithMetadata(screen);
            list.MapGet("", List).Stored(Screen.Models.Scopes());
            list.MapPost("", Add).Stored(Scope.Write);
            list.MapGet("/{edrpou}", Edit).Stored(Screen.Models.Scopes());
            list.MapPost("/{edrpou}", Correct).Stored(Scope.Write);
            list.MapPost("/{edrpou}/withdraw", Withdraw).Stored(Scope.Write);
        }
    }

    private static Task<IResult> List([AsParameters] OutcomeQuery query) => query.ListAsync(query.Http.Request.Typed());

    private static async Task<IResult> Add([AsParameters] OutcomeQuery query, TimeProvider time)
    {
        var form = query.Http.Request.Typed();
        form.Require("edrpou");
        var firm = CodeIn(form, "edrpou");
        if (SpanIn(form, time) is not { } span || firm is not { } code)
            return query.MayRead ? await query.ListAsync(form) : throw Problem.Invalid(form.Errors);

        var added = new Dictionary<Edrpou, List<FailureSpan>> { [code] = [span] };
        var changes = await query.Store.SaveAsync(added, query.Caller.Name, query.Http.RequestAborted);
        return query.Done(code, changes == default ? "known" : "added");
    }

    private static Task<IResult> Edit([AsParameters] FirmRoute route, [AsParameters] OutcomeQuery query) =>
        query.ShowAsync(route.Code, query.Http.Request.Typed().Date("seen"), form: null);

    private static Task<IResult> Correct(
        [AsParameters] FirmRoute route,
        [AsParameters] OutcomeQuery query,
        TimeProvider time
    )
    {
        var form = query.Http.Request.Typed();
        return query.ChangeAsync(route.Code, SpanIn(form, time), form);
    }

    private static Task<IResult> Withdraw([AsParameters] FirmRoute route, [AsParameters] OutcomeQuery query) =>
        query.ChangeAsync(route.Code, span: null, query.Http.Request.Typed());

    /// <summary>Null after a mistake.</summary>
    private static FailureSpan? SpanIn(TypedForm form, TimeProvider time)
    {
        var (date, end) = (form.Date("date"), form.Date("endedOn"));
        if (form["date"] is "")
            form.Fail("date", new Message("outcomeList.badDate", ("year", Statement.FirstYear)));
        if (date > time.Today())
            form.Fail("date", new Message("outcomeTable.futureDate", ("date", date)));
        if (end > time.Today())
            form.Fail("endedOn", new Message("outcomeTable.futureDate", ("date", end)));
        else if (end < date)
            form.Fail("endedOn", new Message("outcomeTable.endsEarlier", ("end", end), ("date", date)));
        return form.IsValid ? new FailureSpan(date!.Value, end) : null;
    }

    private static Edrpou? CodeIn(TypedForm form, string name)
    {
        if (form[name] is "")
            return null;
        if (Edrpou.Read(CodeText.In(form[name]) ?? form[name], out var code) is not { } fault)
            return code;
        form.Fail(name, fault);
        return null;
    }

    private readonly record struct OutcomeQuery(
        HttpContext Http,
        Caller Caller,
        OutcomeService Service,
        EnterpriseStore Enterprises
    )
    {
        public FailureStore Store => Service.StoreOf(Screen.Kind);

        /// <summary>The pages show firms and their failures, which `write` alone may not read.</summary>
        public bool MayRead => Caller.ScopeList.Contains(Scope.Read);

        private FailureScreen Screen => FailureScreen.Of(Http);

        public IResult Done(Edrpou code, string done) =>
            PageResults.GoTo(Screen.ListPath, ("saved", 1), ("q", code), ("done", done));

        public async Task<IResult> ListAsync(TypedForm form)
        {
            var firm = CodeIn(form, "q");
            var after = form["after"].All(letter => letter is '-' or (>= '0' and <= '9')) ? form["after"] : "";
            var rows = form.FaultIn("q") is null
                ? await Store.ListAsync(firm, after, KeyedPage.ScreenSize + 1, Http.RequestAborted)
                : [];
            var names = await Enterprises.NamesAsync(
                [.. rows.Select(row => row.Edrpou).Distinct()],
                Http.RequestAborted
            );
            var done = (form["done"], rows) switch
            {
                _ when firm is null => null,
                ("corrected", [{ Span: (var date, null) }]) when !Screen.IsOfDefaults => new Message(
                    "outcomeList.corrected",
                    ("code", firm),
                    ("date", date)
                ),
                ("corrected" or "added", [_, ..]) => new Message("outcomeList.saved", ("code", firm)),
                ("known", [_, ..]) => new Message("outcomeList.known", ("code", firm)),
                ("withdrawn", _) => new Message(
                    Screen.IsOfDefaults ? "defaults.withdrawn" : "outcomeList.withdrawn",
                    ("code", firm)
                ),
                _ => null,
            };
            var page = KeyedPage.Cut(rows, KeyedPage.ScreenSize, row => row.Key);
            return PageResults.Show<OutcomeListPage, OutcomeListView>(new(Screen, form, page, names, done), form);
        }

        /// <summary>The one of that date, or else the firm's latest.</summary>
        public async Task<IResult> ShowAsync(Edrpou code, DateOnly? date, TypedForm? form)
        {
            var all = await Service.RequireAsync(Screen.Kind, code, Http.RequestAborted);
            var failure = all.Find(one => one.Span.Date == date) ?? all[^1];
            form ??= new TypedForm();
            if (!form.Names.Contains("date"))
                (form["date"], form["endedOn"]) = ($"{failure.Span.Date:O}", $"{failure.Span.EndedOn:O}");
            var view = new OutcomeEditView(
                Screen,
                failure,
                await Enterprises.FindAsync(code, Http.RequestAborted),
                form
            );
            return PageResults.Show<OutcomeEditPage, OutcomeEditView>(view, form);
        }

        /// <summary>A second click finds the work done, which is no conflict.</summary>
        public async Task<IResult> ChangeAsync(Edrpou code, FailureSpan? span, TypedForm form)
        {
            var seen = new FailureSpan(form.Date("seen") ?? DateOnly.MinValue, form.Date("seenEnd"));
            if (form.IsValid)
            {
                var outcome = await Store.ChangeAsync(code, seen, span, Caller.Name, Http.RequestAborted);
                if (outcome is WriteOutcome.Revised or WriteOutcome.Unchanged || (outcome is null && span is null))
                    return Done(code, span is null ? "withdrawn" : "corrected");

                var now = await Store.ListAsync(code, after: "", int.MaxValue, Http.RequestAborted);
                var stands = now.Exists(one => one.Span == seen);
                form.Fail("$", new Message(stands ? "outcomeList.meetsAnother" : "outcomeList.changedMeanwhile"));
            }

            return MayRead ? await ShowAsync(code, seen.Date, form) : throw Problem.Invalid(form.Errors);
        }
    }
}
