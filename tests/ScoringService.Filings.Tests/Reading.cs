using System.Text;
using System.Text.Unicode;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tests;

internal static class Reading
{
    /// <summary>The full form for 2024 and 2025, then a small and a micro one.</summary>
    public static Statement[] Samples { get; } = Repository.Sample("json/filings.ndjson").Statements();

    private static Encoding Windows1251 => CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    public static string SampleText(string path)
    {
        var bytes = Repository.Sample(path);
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1251;
        return encoding.GetString(bytes).TrimStart('\uFEFF');
    }

    public static byte[] In1251(this string text) => Windows1251.GetBytes(text);

    public static byte[] WithMark(this string text, Encoding encoding) =>
        [.. encoding.Preamble, .. encoding.GetBytes(text)];

    public static List<FilingRecord> Records(this byte[] file, ReadOptions? options = null) =>
        [.. FilingReader.Read([InputFile.Of("file", file)], options ?? new ReadOptions())];

    /// <summary>A refusal of the whole upload comes back as one failed record.</summary>
    public static List<FilingRecord> RecordsOrRefusal(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        try
        {
            return [.. FilingReader.Read(files, options)];
        }
        catch (InputException refusal)
        {
            return [FilingRecord.Failed(new SourcePosition("upload"), refusal)];
        }
    }

    public static ReadOptions Query(string query) =>
        new()
        {
            Details = query
                .Split('&', StringSplitOptions.RemoveEmptyEntries)
                .Select(detail => detail.Split('='))
                .ToDictionary(detail => Enum.Parse<Field>(detail[0], ignoreCase: true), detail => detail[1]),
        };

    /// <summary>Fails unless every record that is not skipped is a statement, read with no notes.</summary>
    public static Statement[] Statements(this byte[] file, ReadOptions? options = null)
    {
        var records = file.Records(options).FindAll(record => record.SkipReason is null);
        Assert.All(records, record => Assert.Equal((null, 0), (record.Error?.ToString(), record.Notes.Count)));
        return [.. records.Select(record => record.Statement!)];
    }

    /// <summary>For a comparison with the JSON samples, which give no previous income.</summary>
    public static Statement[] WithoutPreviousIncome(this Statement[] statements) =>
        Array.ConvertAll(statements, statement => statement with { PreviousIncome = null });

    /// <summary>The first fault, whether it fails one record or the whole upload.</summary>
    public static string Fault(this byte[] file, ReadOptions? options = null, Language language = Language.En)
    {
        try
        {
            return file.Records(options)
                .Where(record => record.Error is not null)
                .Select(record => record.Position.Describe(record.Error!).In(language))
                .First();
        }
        catch (InputException refusal)
        {
            return refusal.Cause.In(language);
        }
    }

    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }
}
