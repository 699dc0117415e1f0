using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>An evaluation as it was recorded. Its prose is rebuilt from the stored figures.</summary>
internal record StoredEvaluation : Evaluation
{
    [SetsRequiredMembers]
    private StoredEvaluation(Evaluation evaluation, Revision revision)
        : base(evaluation)
    {
        Revision = revision.Number;
        Release = revision.Release;
        NotRecorded = revision.IsPast && Gaps(revision).ToList() is [_, ..] gaps ? gaps : null;
        CreatedAt = revision.CreatedAt;
        CreatedBy = revision.CreatedBy;
        Source = revision.Source;
        ImportId = revision.ImportId;
        UndoneImportId = revision.UndoneImportId;
        Restores = revision.Restores;
        var source = revision.FilingSource;
        FileName = source.FileName;
        UploadSha256 = source.UploadSha256 is { } hash ? Convert.ToHexStringLower(hash) : null;
        FiledOn = source.FiledOn;
        Statement = StatementDocument.From(revision.Statement);
    }

    /// <summary>Counts from 1, and is the ETag.</summary>
    public int Revision { get; }

    /// <summary>The path that shows this revision as it was answered when it was stored. An export has none.</summary>
    public string? Href { get; init; }

    /// <summary>The release that scored it. Absent for releases up to 4f5d9be, which did not say.</summary>
    public string? Release { get; }

    /// <summary>
    /// At a revision's own address: what cannot be shown as it was. `rating` and `release` were not kept by early
    /// releases. `explanation` means that today's release reads the statement differently. More may be added.
    /// </summary>
    public IReadOnlyList<string>? NotRecorded { get; }

    /// <summary>When the revision was written.</summary>
    public DateTime CreatedAt { get; }

    /// <summary>Who wrote it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</summary>
    public string CreatedBy { get; }

    /// <summary>The name of that person or key, when it is known.</summary>
    public string? CreatedByName => Authors.NameOf(CreatedBy);

    /// <summary>What wrote it.</summary>
    public RevisionSource Source { get; }

    /// <summary>The import that wrote it.</summary>
    public Guid? ImportId { get; }

    /// <summary>The import whose undoing wrote it.</summary>
    public Guid? UndoneImportId { get; }

    /// <summary>The revision that an undo, or the restoring of a withdrawn year, put back.</summary>
    public int? Restores { get; }

    /// <summary>The file that held the statement, or the files of its two forms.</summary>
    public string? FileName { get; }

    /// <summary>The SHA-256 of the upload that held the file, in hexadecimal.</summary>
    public string? UploadSha256 { get; }

    /// <summary>The date of filing, where the file gave one as `D_FILL`.</summary>
    public DateOnly? FiledOn { get; }

    /// <summary>The figures that were scored, with any opening balance taken from the year before.</summary>
    [JsonPropertyOrder(1)]
    public StatementDocument Statement { get; }

    public static StoredEvaluation From(Revision revision, Scorer scorer) => new(revision.Evaluate(scorer), revision);

    /// <summary>With its <see cref="Href"/>.</summary>
    public static StoredEvaluation From(Revision revision, Scorer scorer, HttpRequest request) =>
        new(revision.Evaluate(scorer), revision)
        {
            Href = HrefOf(request, revision.Statement.Edrpou!.Value, revision.Period, revision.Number),
        };

    public static string HrefOf(HttpRequest request, Edrpou code, Period period, int revision) =>
        $"{request.PathBase}{PeriodPaths.InApi(code, period)}/revisions/{revision}";

    private static IEnumerable<string> Gaps(Revision revision)
    {
        if (!revision.HasRating)
            yield return "rating";
        if (revision.Release is null)
            yield return "release";
        if (!revision.IsReproduced)
            yield return "explanation";
    }
}
