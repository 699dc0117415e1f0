using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ScoringService.Api.Features.Swagger;

/// <summary>
/// Orders the page so that, on a fresh install, each operation finds what those above it stored. The rest say what
/// they need first, in words that the browser test follows too.
/// </summary>
internal sealed class Tour : IDocumentFilter
{
    private const string Corrections = "Corrections";
    private const string ImportId = "the `id` from `POST /v1/imports`";
    private const string Appraised = "an appraisal, from `POST /v1/enterprises/{edrpou}/appraisals`";
    private const string StoredFirm = "a stored statement, from `PUT /v1/enterprises/{edrpou}/evaluations/{year}`";
    private const string PutBook = "a book, from `PUT /v1/books/{id}` or `PUT /v1/books/{id}/file`";
    private const string Proposed = "an override, from `POST /v1/enterprises/{edrpou}/overrides`";
    private const string LastPath = "/v1/books/{id}/dates/{asOf}";
    private const string StoredBook = "the samples of `POST /v1/imports` and `POST /v1/outcomes`, uploaded";

    private static readonly (string Name, string Description)[] Sections =
    [
        ("Scores", "Scoring that stores nothing."),
        ("Models", "The definitions that score, and the lines that they read."),
        ("Imports", "Files of statements, scored and stored."),
        ("Evaluations", "Stored statements, with their scores and revisions."),
        ("Appraisals", "Loans on record, each with its memo and its decision."),
        ("Interims", "Quarterly statements, rated on their last twelve months."),
        ("Covenants", "What approved loans require of later statements."),
        ("Books", "The firms that a bank lends to, and what they owe."),
        ("Overrides", "Grades that people set in place of the model's, with four eyes."),
        ("Reports", "Pages for a credit committee, and the portfolio."),
        ("Modelling", "Outcomes, defaults, backtests and fits."),
        ("Policy", "The bank's own numbers for lending."),
        ("Enterprises", "Stored firms."),
        (Corrections, "Taking back a mistake. Nothing is erased."),
        ("Audit", "Who changed what."),
        ("Keys", "API keys. The first one ends the open mode."),
        ("Health", "Checks for a balancer or an orchestrator."),
    ];

    /// <summary>Paths that open their sections. The others follow in the order that they are mapped.</summary>
    private static readonly string[] Openers =
    [
        "/v1/scores",
        "/v1/models",
        "/v1/imports",
        "/v1/enterprises/{edrpou}/evaluations/{year}",
        "/v1/enterprises/{edrpou}/appraisals",
        "/v1/appraisals/{id}/decision",
        "/v1/enterprises/{edrpou}/interims/{year}/{months}",
        "/v1/outcomes",
        "/v1/backtests",
        "/v1/fits",
    ];

    /// <summary>Among their own kind, these would take away what later operations read.</summary>
    private static readonly string[] Undoers = ["WithdrawEvaluation", "WithdrawInterim", "UndoImport"];

    /// <summary>Parameters that must fit the samples, or a later operation.</summary>
    private static readonly Dictionary<string, (string Name, string Value)> Examples = new()
    {
        ["UploadBook"] = ("asOf", "2026-11-30"),
        ["ReviewWatchEntry"] = ("edrpou", Samples.Borrower),
        ["UnreviewWatchEntry"] = ("edrpou", Samples.Borrower),
        ["DeleteOutcome"] = ("edrpou", Samples.FailedFirm),
    };

    private static readonly Dictionary<string, string> Needs = new()
    {
        ["ScoreFile"] = File("rows.csv"),
        ["ReadStatements"] = File("rows.csv"),
        ["ReportOnFile"] = File("rows.csv"),
        ["Import"] = File("book.csv"),
        ["PostOutcomes"] = File("outcomes.csv"),
        ["GetImport"] = ImportId,
        ["ListImportErrors"] = ImportId,
        ["ListImportRecords"] = ImportId,
        ["CancelImport"] = ImportId,
        ["UndoImport"] = ImportId,
        ["GetAnalysis"] = StoredFirm,
        ["GetInterimAnalysis"] = "a stored interim, from `PUT /v1/enterprises/{edrpou}/interims/{year}/{months}`",
        ["CreateAppraisal"] = StoredFirm,
        ["GetAppraisal"] = Appraised,
        ["GetAppraisalMemo"] = Appraised,
        ["DecideAppraisal"] = Appraised,
        ["ListCovenants"] = StoredFirm,
        ["WaiveCovenant"] =
            Appraised + ", approved, and a later period that breaks its covenant, such as the example interim",
        ["GetReport"] = StoredFirm,
        ["GetRevisionAnalysis"] = StoredFirm,
        ["GetRevisionReport"] = StoredFirm,
        ["GetPortfolio"] = StoredFirm,
        ["GetPortfolioWorkbook"] = StoredFirm,
        ["UploadBook"] = File("loans.csv"),
        ["GetWatchList"] = StoredFirm,
        ["GetBook"] = PutBook,
        ["ListLoans"] = PutBook,
        ["GetBookRisk"] = PutBook,
        ["StressBook"] = PutBook,
        ["CloseBookDate"] = PutBook,
        ["ReopenBookDate"] = "a closed date, from `POST /v1/books/{id}/close`",
        ["GetBookWatchList"] = PutBook,
        ["ReviewWatchEntry"] = PutBook,
        ["UnreviewWatchEntry"] = PutBook,
        ["DeleteBook"] = PutBook,
        ["ListBookDates"] = PutBook,
        ["DeleteBookDate"] = "a book with that date, from `PUT /v1/books/{id}/file` with `asOf`",
        ["ProposeOverride"] = StoredFirm,
        ["GetOverride"] = Proposed,
        ["DecideOverride"] = Proposed,
        ["WithdrawOverride"] = Proposed,
        ["DecideOverrideWithdrawal"] = "an approved downgrade, and `POST /v1/overrides/{id}/withdrawal`",
        ["WithdrawEvaluation"] = StoredFirm,
        ["WithdrawInterim"] = "a stored interim, from `PUT /v1/enterprises/{edrpou}/interims/{year}/{months}`",
        ["RunBacktest"] = StoredBook,
        ["Fit"] = StoredBook,
        ["DeleteOutcome"] = "a firm with an outcome, from `POST /v1/outcomes`",
        ["DeleteDefault"] = "a firm with a default, from `POST /v1/defaults`",
        ["ListKeys"] = "once a key exists, one with `admin` under Authorize. This page enters the first key for you",
        ["RevokeKey"] = "the `id` from `POST /v1/keys`, with the example `batchJob`. Keep your only `admin` key",
    };

    public void Apply(OpenApiDocument document, DocumentFilterContext context)
    {
        document.Tags = Sections
            .Select(tag => new OpenApiTag { Name = tag.Name, Description = tag.Description })
            .ToHashSet();
        var paths = new OpenApiPaths();
        foreach (var (path, item) in document.Paths.OrderBy(entry => Place(entry.Key)))
        {
            var operations = item.Operations!.OrderBy(entry => Place(entry.Key)).ToDictionary();
            foreach (var operation in operations.Values)
                Guide(operation, document);
            paths.Add(path, new OpenApiPathItem { Operations = operations });
        }

        document.Paths = paths;
    }

    private static string File(string sample) => $"a file, such as [{sample}](..{Samples.Folder}/{sample})";

    private static int Place(string path) =>
        Array.IndexOf(Openers, path) is >= 0 and var place ? place : Openers.Length + (path == LastPath ? 1 : 0);

    /// <summary>Store, then read, then delete.</summary>
    private static int Place(HttpMethod method) =>
        method.Method switch
        {
            "GET" => 1,
            "DELETE" => 2,
            _ => 0,
        };

    private static void Guide(OpenApiOperation operation, OpenApiDocument document)
    {
        var name = operation.OperationId!;
        if (Needs.TryGetValue(name, out var need))
            operation.Description = $"**Needs first:** {need}.\n\n{operation.Description}";
        if (Undoers.Contains(name))
            operation.Tags = new HashSet<OpenApiTagReference> { new(Corrections, document) };
        if (Examples.TryGetValue(name, out var example))
            ((OpenApiParameter)operation.Parameters!.Single(one => one.Name == example.Name)).Example = example.Value;
    }
}
