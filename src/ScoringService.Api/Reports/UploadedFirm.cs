using ScoringService.Api.Http;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;

namespace ScoringService.Api.Reports;

/// <summary>One firm's periods from an upload, oldest first, and what the reader should know of the rest.</summary>
internal sealed record UploadedFirm(List<FilingRecord> Records, List<string> Notices)
{
    private const int MostFailuresListed = 10;

    public static UploadedFirm Pick(IEnumerable<FilingRecord> records, Edrpou? wanted, Language language)
    {
        SortedDictionary<(int Year, int Months), FilingRecord> periods = [];
        List<string> failures = [];
        var (first, others, failed) = ((Statement?)null, 0, 0);
        foreach (var record in records)
        {
            if (record.Error is not null && ++failed <= MostFailuresListed)
                failures.Add($"{record.Position}: {record.Error}");
            if (record.Statement is not { } statement)
                continue;

            // Without codes, only the name tells one firm from another.
            first ??= wanted is null || (statement.Edrpou ?? wanted) == wanted ? statement : null;
            if (
                first is not null
                && statement.Edrpou == first.Edrpou
                && (first.Edrpou is not null || statement.Name == first.Name)
            )
            {
                periods[(statement.Year, statement.Months)] = record;
            }
            else
            {
                others++;
            }
        }

        if (periods.Count == 0)
        {
            throw Problem.Invalid(
                "$",
                failures.Count > 0
                    ? string.Join(" ", failures)
                    : $"The upload holds no filing{(wanted is null ? "" : $" of {wanted}")}."
            );
        }

        List<string> notices = [];
        if (others > 0)
        {
            notices.Add(
                language.Pick(
                    $"The upload also holds other firms’ filings ({others}). Give an EDRPOU to choose one.",
                    $"Файл містить також звітність інших підприємств (записів: {others}). Щоб вибрати інше, вкажіть код ЄДРПОУ."
                )
            );
        }

        if (failed > 0)
        {
            notices.AddRange([
                language.Pick(
                    $"Records that could not be read, and are not in this report: {failed}.",
                    $"Записів, які не вдалося прочитати й не враховано у звіті: {failed}."
                ),
                .. failures,
            ]);
        }

        return new UploadedFirm([.. periods.Values.TakeLast(ReportData.MostYears)], notices);
    }
}
