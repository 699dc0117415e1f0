using System.Text.Json;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Imports;

/// <summary>A statement that would replace a stored one, as it was read. Any replica may have to show it.</summary>
internal sealed record Replacement(string Code, byte[] Encoded, FormReading Reading)
{
    public static string Write(IEnumerable<FilingRecord> records) =>
        JsonSerializer.Serialize(
            records.Select(record => new Replacement(
                $"{record.Statement!.Edrpou}",
                StatementCodec.Encode(record.Statement),
                FormReading.Of(record)
            ))
        );

    public static List<Replacement> Read(string? json) =>
        json is null ? [] : JsonSerializer.Deserialize<List<Replacement>>(json)!;

    public Statement ToStatement() => StatementCodec.Decode(Encoded, Edrpou.Parse(Code));
}
