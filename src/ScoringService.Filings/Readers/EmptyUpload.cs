using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Readers;

/// <summary>Says what an upload was, when nothing in it could be taken for a filing.</summary>
internal static class EmptyUpload
{
    private const int MaxNamed = 5;

    /// <param name="first">Its first records, each of them refused or skipped.</param>
    /// <param name="unlisted">How many more were skipped.</param>
    /// <param name="files">The uploaded files.</param>
    public static InputException Refusal(List<FilingRecord> first, long unlisted, IReadOnlyList<InputFile> files)
    {
        // With nothing else to read, a scan is what went wrong.
        var refused = first.FindAll(record => record.Refusal is not null || record.Advice is not null);
        var skipped = first.FindAll(record => record.SkipReason is not null && record.Advice is null);
        if (first.Count == 0)
        {
            skipped =
            [
                .. files.Select(file =>
                    FilingRecord.Skipped(new SourcePosition(file.Name), new Message("skip.noRecords"))
                ),
            ];
        }

        var names = skipped.Take(MaxNamed).Select(Describe).ToList();
        var more = unlisted + Math.Max(0, skipped.Count - MaxNamed) + OtherFiles(refused);
        if (more > 0)
            names.Add(new Message("input.moreFiles", ("count", more)));
        if (refused.Count == 0)
            return new InputException(new Message("input.noFiling", ("files", names)));

        var causes = refused
            .DistinctBy(record => record.Position.File)
            .Take(MaxNamed)
            .Select(record => record.Position.Describe(record.Error ?? record.Advice!));
        var rest = names.Count == 0 ? null : new Message("input.besides", ("files", names));
        return new InputException(Message.Join([.. causes, rest]), refused[0].Refusal ?? Input.Refusal.Unreadable);
    }

    private static int OtherFiles(List<FilingRecord> refused) =>
        refused.DistinctBy(record => record.Position.File).Skip(MaxNamed).Count();

    private static Message Describe(FilingRecord skipped) =>
        new("input.fileAndKind", ("file", skipped.Position.ToMessage()), ("kind", skipped.SkipReason));
}
