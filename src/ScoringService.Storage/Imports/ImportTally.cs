using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Imports;

/// <summary>What became of one chunk's records. It is committed together with their revisions.</summary>
public sealed class ImportTally
{
    public int Created { get; set; }

    /// <summary>Each with the revision that stood.</summary>
    public List<(Filing Filing, int Revision)> Unchanged { get; } = [];

    public List<FilingRecord> Failed { get; } = [];

    public List<ImportRecord> Revised { get; } = [];

    public List<ImportRecord> Skipped { get; } = [];

    /// <summary>These are also counted as created, revised or unchanged.</summary>
    public List<ImportRecord> Warned { get; } = [];

    /// <summary>Of the whole import so far.</summary>
    public IReadOnlyList<Message> Notes { get; set; } = [];

    public int Total => Created + Unchanged.Count + Failed.Count + Revised.Count + Skipped.Count;
}
