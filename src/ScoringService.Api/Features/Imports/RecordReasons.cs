using ScoringService.Core.Explanations;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Imports;

/// <summary>Why an import skips a filing, or warns of one.</summary>
internal static class RecordReasons
{
    private static readonly Dictionary<WriteOutcome, Message> Skips = new()
    {
        [WriteOutcome.FiledEarlier] = new("import.filedEarlier"),
        [WriteOutcome.CorrectedSince] = new("import.correctedSince"),
        [WriteOutcome.ChangedSinceFirstTry] = new("import.changedSinceFirstTry"),
        [WriteOutcome.OwnKept] = new("import.ownKept"),
        [WriteOutcome.IncomeKept] = new("import.incomeKept"),
        [WriteOutcome.Withheld] = new("import.storedMeanwhile"),
    };

    /// <summary>Null for a filing that was stored, or stood already.</summary>
    public static Message? ToSkip(WriteOutcome outcome) => Skips.GetValueOrDefault(outcome);

    /// <summary>Failed control sums and implausible figures, in the statement as it was sent.</summary>
    public static LocalizedText? ToDoubt(Statement statement)
    {
        var figures = new Figures(statement);
        if (!figures.Findings.Any(finding => finding is Finding.FailedSum or Finding.Implausible))
            return null;
        string In(Language language) =>
            string.Join(
                ' ',
                Warnings
                    .For(figures, language)
                    .Where(warning => warning.Code is "controlSum" or "implausible")
                    .Select(warning => warning.Text)
            );
        return new LocalizedText(In(Language.En), In(Language.Uk));
    }

    public static LocalizedText WithRival(LocalizedText? doubt) =>
        Message.Join(new Message("import.heldTwice"), doubt is null ? null : Message.Verbatim(doubt)).ToText();
}
