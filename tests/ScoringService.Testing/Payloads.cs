using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;

namespace ScoringService.Testing;

/// <summary>Statements as the bytes that a client would send.</summary>
public static class Payloads
{
    public static string ToJson(this Statement statement) =>
        JsonSerializer.Serialize(StatementDocument.From(statement), DefinitionJson.Options);

    public static byte[] ToNdjson(this IEnumerable<Statement> statements) =>
        string.Concat(statements.Select(statement => statement.ToJson() + "\n")).Utf8();

    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(this byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    /// <summary>The statistics service's files: two for the full form, and one for the others.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> ToXml(this Statement statement, string filledOn = "01032023")
    {
        string Cells(Section? section, string pattern) =>
            string.Concat(
                (section ?? Section.Blank)
                    .Entries.ToArray()
                    .Select(entry =>
                        FormattableString
                            .Invariant($"<{pattern}>{entry.Amount}</{pattern}>")
                            .Replace("#", entry.Key.ToString(), StringComparison.Ordinal)
                    )
            );
        (string, byte[]) File(string sub, string cells) =>
            (
                $"{statement.Edrpou}_{statement.Year}_S01{sub}_{filledOn} 12:00:00.xml",
                $"""
                <DECLAR><DECLARHEAD><TIN>{statement.Edrpou}</TIN><C_DOC>S01</C_DOC><C_DOC_SUB>{sub}</C_DOC_SUB><PERIOD_MONTH>{statement.Months}</PERIOD_MONTH>
                <PERIOD_YEAR>{statement.Year}</PERIOD_YEAR><D_FILL>{filledOn}</D_FILL></DECLARHEAD>
                <DECLARBODY><FIRM_NAME>{statement.Name}</FIRM_NAME><FIRM_KVED>{statement.Kved}</FIRM_KVED>{cells}</DECLARBODY></DECLAR>
                """.Utf8()
            );

        return statement.Form == Form.Full
            ?
            [
                File("001", Cells(statement.Start, "A#") + Cells(statement.End, "B#")),
                File("002", Cells(statement.Income, "A#")),
            ]
            :
            [
                File(
                    statement.Form == Form.Small ? "100" : "110",
                    Cells(statement.Start, "A#_3") + Cells(statement.End, "A#_4") + Cells(statement.Income, "B#_3")
                ),
            ];
    }
}
