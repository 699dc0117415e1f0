using System.CommandLine;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Export;

namespace ScoringService.Cli;

internal sealed class ReadCommand : Command
{
    private readonly OfflineFiles _files;
    private readonly Language _language;

    public ReadCommand(Language language)
        : base("read", language.Say("toolHelp.read"))
    {
        _language = language;
        _files = new OfflineFiles(this, language);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var chunks = _files.Read(parsed, cancellation).InChunksAhead(OfflineFiles.ChunkSize, cancellation);
        await using var output = _files.OpenOutput(parsed);
        await ReadingJson.WriteAsync(chunks, _language, output, cancellation);
        return _files.Outcome;
    }
}
