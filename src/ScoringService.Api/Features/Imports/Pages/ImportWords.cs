using Microsoft.AspNetCore.WebUtilities;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>What pages say of an import.</summary>
public static class ImportWords
{
    public static string Path(this ImportSummary import) => $"/imports/{import.Id}";

    /// <summary>The upload form, open at the options that this import was sent with.</summary>
    public static string FormPath(this ImportSummary import) =>
        QueryHelpers.AddQueryString(Screen.Imports.Path() + import.Options, "again", "true");

    /// <summary>Releases up to 4f5d9be could store more than they had time to count.</summary>
    public static bool MayHaveStored(this ImportSummary import) =>
        !import.IsDryRun && (import.Created + import.Revised > 0 || import.WasCutWhileStoring());

    /// <summary>Even a filing that it found unchanged may rest on it alone by now.</summary>
    public static bool CanBeUndone(this ImportSummary import) =>
        import.State != ImportState.Running
        && (import.MayHaveStored() || import is { IsDryRun: false, Unchanged: > 0, Warned: not null });

    /// <summary>True for one that was sent to be stored, and went no further than the check of its files.</summary>
    public static bool WasNotConfirmed(this ImportSummary import) =>
        import is { IsDryRun: true, Options: { } options } && !QueryHelpers.ParseQuery(options).ContainsKey("dryRun");

    public static Message Progress(this ImportSummary import) =>
        new(
            import.IsDryRun ? "importPage.checkedSoFar" : "importPage.storedSoFar",
            ("count", import.Created + import.Revised + import.Unchanged),
            ("failed", import.Failed)
        );

    internal static Message Title(this ImportSummary import) =>
        import switch
        {
            { FileName: null } => new Message("importPage.unnamed"),
            { FileCount: 1 } => Message.Verbatim(import.FileName),
            _ => new Message("importPage.files", ("first", import.FileName), ("count", import.FileCount - 1)),
        };

    /// <summary>The counts that are not zero.</summary>
    internal static IEnumerable<Message> Counts(this ImportSummary import)
    {
        (string Key, int Count)[] counts =
        [
            ("importPage.countCreated", import.Created),
            ("importPage.countRevised", import.Revised),
            ("importPage.countUnchanged", import.Unchanged),
            ("importPage.countFailed", import.Failed),
            ("importPage.countSkipped", import.Skipped),
            ("importPage.countWarned", import.Warned ?? 0),
        ];
        return counts.Where(entry => entry.Count > 0).Select(entry => new Message(entry.Key, ("count", entry.Count)));
    }

    /// <summary>A check of the files counts what it has not stored.</summary>
    internal static string CountsInLine(this ImportSummary import, Language language)
    {
        var counts = string.Join(" · ", import.Counts().Select(count => count.In(language)));
        return import.IsDryRun && counts != "" ? language.Say("importPage.wouldBe", ("counts", counts)) : counts;
    }

    private static bool WasCutWhileStoring(this ImportSummary import) =>
        import is { State: ImportState.Interrupted, UploadSha256: not null, Warned: null };
}
