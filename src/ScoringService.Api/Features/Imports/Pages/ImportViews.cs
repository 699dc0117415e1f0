using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>The upload form and a page of imports.</summary>
public sealed record ImportListView(TypedForm Form, KeyedPage<ImportSummary> Imports, bool IsNewest)
{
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
        "balances",
        "replaceNewer",
        "replaceOwn",
    ];
}

/// <summary>A statement as it was read, and the one that it would replace, if the user may read that.</summary>
public sealed record ReplacedFiling(Statement Read, FormReading Reading, Statement? Stored);

/// <summary>An import, and the first filings that it wrote while they stand.</summary>
public sealed record ImportDetailView(ImportSummary Import, IReadOnlyList<ImportedFiling> Filings)
{
    /// <summary>A page of each of its lists.</summary>
    public IReadOnlyList<ImportFailure> Failures { get; init; } = [];

    public Dictionary<RecordResult, List<ImportRecord>> Records { get; init; } = [];

    /// <summary>Whether the visitor sent it, and so may consent to it.</summary>
    public bool IsOwn { get; init; }

    /// <summary>While it waits for consent, the first statements that it would replace.</summary>
    public IReadOnlyList<ReplacedFiling> Replaced { get; init; } = [];

    /// <summary>What an undo has just done, or on the page that asks, what it would do.</summary>
    public UndoResult? Undo { get; init; }
}
