using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Json;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Evaluations;

/// <summary>An evaluation as it was recorded. Its prose is rebuilt from the stored figures.</summary>
internal sealed record StoredEvaluation : Evaluation
{
    [SetsRequiredMembers]
    private StoredEvaluation(Evaluation evaluation, Revision revision)
        : base(evaluation)
    {
        Revision = revision.Number;
        CreatedAt = revision.CreatedAt;
        CreatedBy = revision.CreatedBy;
        Source = revision.Source;
        ImportId = revision.ImportId;
        Statement = StatementDocument.From(revision.Statement);
    }

    /// <summary>Counts from 1, and is the ETag.</summary>
    public int Revision { get; }

    /// <summary>When the revision was written.</summary>
    public DateTime CreatedAt { get; }

    /// <summary>Who wrote it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</summary>
    public string CreatedBy { get; }

    /// <summary>What wrote it.</summary>
    public RevisionSource Source { get; }

    /// <summary>The import that wrote it.</summary>
    public Guid? ImportId { get; }

    /// <summary>The figures that were scored, with any opening balance taken from the year before.</summary>
    [JsonPropertyOrder(1)]
    public StatementDocument Statement { get; }

    public static StoredEvaluation From(Revision revision, Scorer scorer) => new(revision.Evaluate(scorer), revision);
}
