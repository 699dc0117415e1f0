using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ScoringService.Benchmarks;

/// <summary>A month's loans with their arrears and pledges, stored over the month before by a process that has just started.</summary>
internal static class SnapshotBenchmark
{
    private const int Loans = 100_000;

    private static readonly JsonSerializerOptions Unescaped = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static async Task RunAsync(Bench bench)
    {
        foreach (var (format, write) in new (string, Func<int, byte[]>)[] { ("CSV", Csv), ("JSON", Json) })
        {
            var (service, _) = await bench.StartAsync();
            await using var stop = service;
            async Task<double> PutAsync(string book, string asOf, int count)
            {
                var file = new ByteArrayContent(write(count));
                return await Bench.SecondsAsync(async () =>
                {
                    var stored = await service.Client.Call(
                        HttpMethod.Put,
                        $"v1/books/{book}?asOf={asOf}&rates=USD:40",
                        file
                    );
                    var owed = Enumerable
                        .Range(1, count)
                        .Select(LoanOf)
                        .Sum(loan => loan.Exposure * (loan.Currency == "USD" ? 40 : 1));
                    if (((int?)stored.Json["loans"], (decimal?)stored.Json["exposure"]) != (count, owed))
                        throw new InvalidOperationException($"The list was misread: {stored.Text}");
                });
            }

            var first = await PutAsync("whole", "2024-10-31", Loans);
            var next = await PutAsync("whole", "2024-11-30", Loans);
            await PutAsync("tenth", "2024-10-31", Loans / 10);
            var tenth = await PutAsync("tenth", "2024-11-30", Loans / 10);
            var megabytes = service.PeakMegabytes;
            bench.Report(
                $"storing a date of {Loans:N0} loans with pledges, as {format}",
                $"{first:F1} s, and {next:F1} s for the next month, {megabytes:F0} MB; a tenth in {tenth:F2} s",
                "",
                Bound.AtMost(Math.Max(first, next), " s", floor: 10, goal: 10),
                Bound.AtMost(next / tenth, " times a tenth", floor: 15, goal: 12),
                Bound.Megabytes(megabytes, floor: 500, goal: 500)
            );
        }
    }

    /// <summary>A firm has two loans, which share a pledge. Every fourth loan has another of its own.</summary>
    private static Loan LoanOf(int n)
    {
        var firm = (n + 1) / 2;
        Pledge[] pledges = [new($"З-{firm}", "equipment", 900 + firm % 700), new(null, "flat", 300 + n % 90)];
        return new Loan(
            $"{Firms.Code(firm)}",
            $"ТОВ «Фірма {firm}»",
            $"К-{n}/24",
            n % 10 == 0 ? "USD" : "UAH",
            10.25m + n * 37 % 900,
            n % 5 * 20,
            n % 12 == 0 ? n % 200 : 0,
            firm % 8 == 0 ? $"Група {firm / 40}" : null,
            firm % 10 + 1,
            pledges[..(n % 4 == 0 ? 2 : 1)]
        );
    }

    private static byte[] Json(int count) =>
        JsonSerializer.SerializeToUtf8Bytes(Enumerable.Range(1, count).Select(LoanOf), Unescaped);

    private static byte[] Csv(int count)
    {
        var csv = new StringBuilder(
            "ЄДРПОУ;Позичальник;№ договору;Валюта;Заборгованість;Невибраний ліміт;Днів прострочення;Група;Клас;"
                + "№ застави;Вид застави;Вартість застави\n"
        );
        foreach (var loan in Enumerable.Range(1, count).Select(LoanOf))
        {
            foreach (var (index, pledge) in loan.Collateral.Index())
            {
                object?[] terms = [loan.Exposure, loan.Undrawn, loan.DaysPastDue, loan.Group, loan.RegulatoryClass];
                object?[] cells =
                [
                    loan.Edrpou,
                    loan.Name,
                    loan.Number,
                    loan.Currency,
                    .. index == 0 ? terms : new object?[5],
                    pledge.Id,
                    pledge.Kind,
                    pledge.Value,
                ];
                csv.AppendJoin(';', cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)))
                    .Append('\n');
            }
        }

        return csv.ToString().Utf8();
    }

    private sealed record Pledge(string? Id, string Kind, int Value);

    private sealed record Loan(
        string Edrpou,
        string Name,
        [property: JsonPropertyName("loan")] string Number,
        string Currency,
        decimal Exposure,
        int Undrawn,
        int DaysPastDue,
        string? Group,
        int RegulatoryClass,
        Pledge[] Collateral
    );
}
