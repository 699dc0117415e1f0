using System.Text.Json;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

/// <summary>Uploads that were once misread. Each folder's expected.json gives their right answers.</summary>
public class UploadCaseTests
{
    private static readonly Dictionary<string, Upload> Uploads = (
        from folder in new[] { "files", "forms", "pdfs", "workbooks" }
        from upload in JsonSerializer.Deserialize<Dictionary<string, Upload>>(
            Repository.Case($"{folder}/expected.json"),
            JsonSerializerOptions.Web
        )!
        select ($"{folder}/{upload.Key}", upload.Value)
    ).ToDictionary();

    public static TheoryData<string> Names => [.. Uploads.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_upload_reads_as_expected(string name)
    {
        var upload = Uploads[name];
        var folder = name.Split('/')[0];
        var files = upload.Files.Select(file => InputFile.Of(file, Repository.Case($"{folder}/{file}")));
        var records = Reading.RecordsOrRefusal([.. files], Reading.Query(upload.Query));
        var read = records.Select(record => record.Statement).OfType<Statement>().Select(Summary.Of).ToList();
        var errors = records.Select(record => record.Error?.ToString()).OfType<string>().ToList();

        // Of the periods that may be refused, none may be read as anything else.
        var isRefused = upload.MayRefuse && errors.Count > 0;
        var wanted = upload.Reads.Where(one => !isRefused || read.Exists(one.IsOfSamePeriod)).ToList();
        Assert.Equal(wanted, upload.MayReadMore ? read.Where(one => wanted.Exists(one.IsOfSamePeriod)) : read);
        if (upload.Errors > 0)
            Assert.InRange(errors.Count, upload.Errors, int.MaxValue);
        else if (!upload.MayRefuse && upload.Records is null)
            Assert.Empty(errors);
        if (upload.Says is { } word)
            Assert.Contains(errors, error => error.Contains(word, StringComparison.OrdinalIgnoreCase));
        if (upload.Records is { } count)
            Assert.Equal(count, read.Count + errors.Count);
    }

    private sealed record Upload(
        string[] Files,
        Summary[] Reads,
        string Query = "",
        int Errors = 0,
        string? Says = null,
        int? Records = null,
        bool MayRefuse = false,
        bool MayReadMore = false
    );

    private sealed record Summary(
        string? Edrpou,
        int Year,
        int Months,
        double TotalAssets,
        double Equity,
        double CurrentLiabilities,
        double Revenue,
        double NetProfit
    )
    {
        public static Summary Of(Statement statement)
        {
            var figures = new Figures(statement with { Months = 12 });
            return new Summary(
                statement.Edrpou?.ToString(),
                statement.Year,
                statement.Months,
                figures[Item.TotalAssets],
                figures[Item.Equity],
                figures[Item.CurrentLiabilities],
                figures[Item.Revenue],
                figures[Item.NetProfit]
            );
        }

        public bool IsOfSamePeriod(Summary other) => (Edrpou, Year, Months) == (other.Edrpou, other.Year, other.Months);
    }
}
