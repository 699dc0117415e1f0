using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>The upload form and a page of imports.</summary>
public sealed record ImportListView(TypedForm Form, KeyedPage<ImportSummary> Imports, bool IsNewest)
{
    /// <summary>Set when the files just sent wait for the user's consent.</summary>
    public ImportPreview? Preview { get; init; }
}

/// <summary>The dry run of an upload that would replace stored statements, with the first of those.</summary>
public sealed record ImportPreview(ImportSummary DryRun, IReadOnlyList<ReplacedFiling> Replaced)
{
    /// <summary>The button that consents.</summary>
    internal const string Button = "confirmed";

    /// <summary>The form's fields that change how files are read or stored.</summary>
    internal static readonly string[] Options =
    [
        "edrpou",
        "name",
        "kved",
        "year",
        "form",
        "unit",
        "decimal",
        "replaceNewer",
        "replaceOwn",
    ];

    /// <summary>Consent is to these files with these options, and to no others.</summary>
    internal string MarkWith(TypedForm form) =>
        string.Join('/', Options.Select(name => form[name]).Prepend(DryRun.UploadSha256));
}

/// <summary>A statement as it was read, and the one that it would replace, if the user may read that.</summary>
public sealed record ReplacedFiling(Statement Read, FormReading Reading, Statement? Stored);

/// <summary>An import with a page of its failures, and the first filings that it wrote while they stand.</summary>
public sealed record ImportDetailView(
    ImportSummary Import,
    IReadOnlyList<ImportFailure> Failures,
    IReadOnlyList<ImportedFiling> Filings
)
{
    /// <summary>What an undo has just done.</summary>
    public UndoResult? Undone { get; init; }
}
