using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports;

/// <summary>A dossier, and where it came from. <see cref="ReportService"/> makes one.</summary>
public sealed class Report : Dossier
{
    internal Report(Scorer scorer, IReadOnlyList<ReportYear> years, Message provenance)
        : base(scorer, years) => Provenance = provenance;

    /// <summary>Where the figures came from.</summary>
    internal Message Provenance { get; }

    internal string? Name { get; init; }

    /// <summary>The number of the stored revision that it is on. Null for an upload.</summary>
    internal int? Revision { get; init; }

    /// <summary>All of the firm's, oldest first.</summary>
    internal IReadOnlyList<Period> StoredPeriods { get; init; } = [];

    /// <summary>When its period ended, and how long ago. Null where today's date must not show in it.</summary>
    internal Message? Age { get; init; }

    /// <summary>Today's final grade, where it differs. A report on a past revision has none.</summary>
    internal FinalVerdict? Final { get; set; }

    /// <summary>Whether today's models and figures would give its own year another result.</summary>
    internal bool IsStale => HasStaleWarning(Evaluation);

    /// <summary>The periods on show that a rescore would change.</summary>
    internal List<Period> OutdatedPeriods =>
        [
            .. from year in Years
            let evaluation = year.Evaluation
            where evaluation.Rating.Recorded == false || HasStaleWarning(evaluation)
            select year.Period,
        ];

    /// <summary>The periods that it leaves out, and the faults of an uploaded file.</summary>
    internal IReadOnlyList<Message> Notices { get; init; } = [];

    /// <summary>Those of the notices that question which months a stored interim covers.</summary>
    internal IReadOnlyList<Message> Doubts { get; init; } = [];

    /// <summary>The firm's name, or what stands for it.</summary>
    internal string Title =>
        (Name, Evaluation.Edrpou) switch
        {
            ({ } name, _) => name,
            (_, { } code) => Language.Say("report.enterprise", ("code", code)),
            _ => Language.Say("report.unnamed"),
        };

    /// <summary>The firm and the period, for the foot of a printed page.</summary>
    internal string RunningTitle()
    {
        var code = Name is null || Evaluation.Edrpou is null ? null : Facts().First();
        string?[] parts = [PrintStyle.Shortened(Title), code, Latest.Label.In(Language)];
        return string.Join(" · ", parts.OfType<string>());
    }

    /// <summary>The firm's codes, and the kind of its statement.</summary>
    internal IEnumerable<string> Facts()
    {
        if (Evaluation.Edrpou is { } code)
            yield return Language.Say("report.edrpou", ("code", code));
        if (Latest.Statement.Kved is { } kved)
            yield return Language.Say("report.kved", ("code", kved));
        yield return Language.Say(Evaluation.Form);
        if (Latest.Statement.Consolidated)
            yield return Language.Say("report.consolidated");
        if (Latest.Statement.Averaged)
            yield return Language.Say("report.averaged");
        if (Age is { } age)
            yield return age.In(Language);
    }

    private static bool HasStaleWarning(Evaluation evaluation) =>
        evaluation.Warnings.Any(warning => warning.Code == "stale");
}
