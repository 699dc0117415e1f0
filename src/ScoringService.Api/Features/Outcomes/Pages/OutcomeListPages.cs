using System.Globalization;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>Lists the stored outcomes, and corrects or withdraws one.</summary>
internal static class OutcomeListPages
{
    /// <summary>How a date control holds its value.</summary>
    public const string DateFormat = "yyyy-MM-dd";

    public static void MapOutcomeListPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(ModelPaths.OutcomeList, List).Stored(Screen.Models.Scopes());

        var outcome = pages.MapGroup(ModelPaths.OutcomeList + "/{edrpou}");
        outcome.MapGet("", Edit).Stored(Screen.Models.Scopes());
        outcome.MapPost("", Correct).Stored(Scope.Write);
        outcome.MapPost("/withdraw", Withdraw).Stored(Scope.Write);
    }

    private static async Task<IResult> List(
        HttpRequest request,
        OutcomeStore store,
        EnterpriseStore enterprises,
        CancellationToken cancellation
    )
    {
        var form = request.Typed();
        var firm = SearchedCode(form);
        var after = form["after"].All(char.IsAsciiDigit) ? form["after"] : "";
        var rows = form.IsValid ? await store.ListAsync(firm, after, KeyedPage.ScreenSize + 1, cancellation) : [];
        var names = await enterprises.NamesAsync([.. rows.Select(row => row.Edrpou)], cancellation);
        var done = (form["done"], rows) switch
        {
            ("corrected", [var row]) => new Message("outcomeList.corrected", ("code", row.Edrpou), ("date", row.Date)),
            ("withdrawn", []) when firm is not null => new Message("outcomeList.withdrawn", ("code", firm)),
            _ => null,
        };
        var page = KeyedPage.Cut(rows, KeyedPage.ScreenSize, row => row.Edrpou);
        return PageResults.Show<OutcomeListPage, OutcomeListView>(new OutcomeListView(form, page, names, done), form);
    }

    private static Task<IResult> Edit([AsParameters] FirmRoute route, [AsParameters] OutcomeQuery query) =>
        query.ShowAsync(route.Code, form: null);

    private static async Task<IResult> Correct(
        [AsParameters] FirmRoute route,
        [AsParameters] OutcomeQuery query,
        TimeProvider time
    )
    {
        var form = query.Http.Request.Typed();
        var date = DateIn(form["date"]);
        if (date is not { Year: >= Statement.FirstYear })
            form.Fail("date", new Message("outcomeList.badDate", ("year", Statement.FirstYear)));
        else if (date > time.Today())
            form.Fail("date", new Message("outcomeTable.futureDate", ("date", date)));
        return await query.ChangeAsync(route.Code, date, form);
    }

    private static Task<IResult> Withdraw([AsParameters] FirmRoute route, [AsParameters] OutcomeQuery query) =>
        query.ChangeAsync(route.Code, date: null, query.Http.Request.Typed());

    private static Edrpou? SearchedCode(TypedForm form)
    {
        if (form["q"] is "")
            return null;
        if (Edrpou.Read(CodeText.In(form["q"]) ?? form["q"], out var code) is not { } fault)
            return code;
        form.Fail("q", fault);
        return null;
    }

    private static DateOnly? DateIn(string text) =>
        DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private readonly record struct OutcomeQuery(
        HttpContext Http,
        Caller Caller,
        OutcomeStore Store,
        EnterpriseStore Enterprises
    )
    {
        public async Task<IResult> ShowAsync(Edrpou code, TypedForm? form)
        {
            if (await Store.ListAsync(code, after: "", count: 1, Http.RequestAborted) is not [var outcome])
                throw Problem.NotFound(new Message("enterprise.noOutcome", ("edrpou", code)));
            form ??= new TypedForm();
            if (!form.Names.Contains("date"))
                form["date"] = outcome.Date.ToString(DateFormat, CultureInfo.InvariantCulture);
            var view = new OutcomeEditView(outcome, await Enterprises.FindAsync(code, Http.RequestAborted), form);
            return PageResults.Show<OutcomeEditPage, OutcomeEditView>(view, form);
        }

        /// <summary>A second click finds the work done, which is no conflict.</summary>
        public async Task<IResult> ChangeAsync(Edrpou code, DateOnly? date, TypedForm form)
        {
            if (form.IsValid)
            {
                var seen = DateIn(form["seen"]) ?? DateOnly.MinValue;
                var outcome = await Store.ChangeAsync(code, date, seen, Caller.Name, Http.RequestAborted);
                if (outcome is WriteOutcome.Revised or WriteOutcome.Unchanged || (outcome is null && date is null))
                {
                    var done = date is null ? "withdrawn" : "corrected";
                    return PageResults.GoTo(ModelPaths.OutcomeList, ("saved", 1), ("q", code), ("done", done));
                }

                form.Fail("$", new Message("outcomeList.changedMeanwhile"));
            }

            // The page shows the firm and its outcome, which `write` alone may not read.
            return Caller.ScopeList.Contains(Scope.Read)
                ? await ShowAsync(code, form)
                : throw Problem.Invalid(form.Errors);
        }
    }
}
