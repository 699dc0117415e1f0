using Microsoft.Extensions.Logging;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>An import's one line in the log. It has no file name or error text, which may quote a firm's data.</summary>
internal static partial class ImportLog
{
    public static void Ended(ILogger logger, ImportRow import) =>
        Ended(
            logger,
            import.Id,
            import.State,
            import.Created,
            import.Revised,
            import.Unchanged,
            import.Skipped,
            import.Failed,
            import.Warned,
            import.IsDryRun == true,
            import.CreatedBy,
            import.ErrorCode
        );

    [LoggerMessage(
        LogLevel.Information,
        "Import {Import} ended as {State}: {Created} created, {Revised} revised, {Unchanged} unchanged, "
            + "{Skipped} skipped, {Failed} failed, {Warned} warned (dry run {DryRun}, caller {Caller}, error {ErrorCode})"
    )]
    private static partial void Ended(
        ILogger logger,
        Guid import,
        ImportState state,
        int created,
        int revised,
        int unchanged,
        int skipped,
        int failed,
        int? warned,
        bool dryRun,
        string caller,
        string? errorCode
    );
}
