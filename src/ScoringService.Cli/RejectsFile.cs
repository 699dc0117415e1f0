using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;

namespace ScoringService.Cli;

/// <summary>
/// An import's list of rejected records. It is emptied before the upload, so that however a run ends, the file holds
/// nothing from an earlier one.
/// </summary>
internal sealed class RejectsFile(FileStream stream, TableWriter table) : IAsyncDisposable
{
    private const string FirstHeadings = "position,edrpou,error";

    /// <summary>An earlier run's list may lie among the inputs. Any other input must not be written over.</summary>
    public static void RefuseIfInput(FileInfo list, IEnumerable<string> inputs)
    {
        bool Holds(string input) =>
            list.FullName == input
            || list.FullName.StartsWith(
                Path.TrimEndingDirectorySeparator(input) + Path.DirectorySeparatorChar,
                StringComparison.Ordinal
            );

        if (list is not { Exists: true, Length: > 0 } || !inputs.Select(Path.GetFullPath).Any(Holds))
            return;
        if (!File.ReadLines(list.FullName).FirstOrDefault("").StartsWith(FirstHeadings, StringComparison.Ordinal))
            throw new CommandException(new Message("tool.rejectsIsInput", ("file", list)));
    }

    public static async Task<RejectsFile> CreateAsync(FileInfo list, CancellationToken cancellation)
    {
        FileStream stream;
        try
        {
            stream = list.Open(FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(new Message("tool.rejectsUnwritable", ("file", list), ("cause", fault.Message)));
        }

        var table = await TableWriter.CreateAsync(TableFormat.Csv, stream, cancellation);
        await table.StartAsync("Rejected", [.. FirstHeadings.Split(','), "errorCode", "year"], cancellation);
        return new RejectsFile(stream, table);
    }

    public async Task WriteAsync(IAsyncEnumerable<RecordError> errors, CancellationToken cancellation)
    {
        await foreach (var error in errors)
        {
            table.Text(error.Position);
            table.Text(error.Edrpou);
            table.Text(error.Error);
            table.Text(error.Code);
            table.Number(error.Year);
            await table.EndRowAsync(cancellation);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using (stream)
        await using (table)
            await table.FinishAsync(CancellationToken.None);
    }
}
