using System.Globalization;
using SpreadCheetah;

namespace ScoringService.Benchmarks;

/// <summary>A bank's loan list, read and stored as a book by a process that has just started.</summary>
internal static class ListBenchmark
{
    private const int Rows = 100_000;

    private static readonly string[] Headings =
    [
        "№",
        "Позичальник",
        "Код ЄДРПОУ",
        "Договір",
        "Валюта",
        "Сума кредиту, грн",
        "Прострочена заборгованість, грн",
        "Заборгованість, грн",
    ];

    public static async Task RunAsync(Bench bench)
    {
        foreach (var (format, file) in new[] { ("CSV", Csv()), ("XLSX", await WorkbookAsync()) })
        {
            var (service, _) = await bench.StartAsync();
            await using var stop = service;
            async Task<double> PutAsync(string query) =>
                await Bench.SecondsAsync(async () =>
                {
                    var path = "v1/books/bench" + query;
                    var book = await service.Client.Call(HttpMethod.Put, path, new ByteArrayContent(file));
                    if ((decimal?)book.Json["exposure"] != Enumerable.Range(1, Rows).Sum(Owed) / 1000)
                        throw new InvalidOperationException($"The list was misread: {book.Text}");
                });
            var reading = await PutAsync("?dryRun=true");
            var megabytes = service.PeakMegabytes;
            var storing = await PutAsync("");
            bench.Report(
                $"reading a loan list of {Rows:N0} rows as {format}",
                $"{reading:F1} s, {megabytes:F0} MB; read again and stored in {storing:F1} s",
                "",
                Bound.AtMost(reading, " s", floor: 5, goal: 5),
                Bound.Megabytes(megabytes, floor: 300, goal: 300)
            );
        }
    }

    private static decimal Owed(int row) => 10_000.25m + row * 37 % 5_000_000;

    private static object[] Loan(int row) =>
        [(decimal)row, $"ТОВ «Фірма {row}»", $"{Firms.Code(row)}", $"К-{row}/24", "UAH", Owed(row) * 2, 0m, Owed(row)];

    private static byte[] Csv()
    {
        static string Text(object cell) => Convert.ToString(cell, CultureInfo.InvariantCulture)!.Replace('.', ',');
        var rows = Enumerable.Range(1, Rows).Select(Loan).Prepend(Headings);
        return string.Join('\n', rows.Select(cells => string.Join(';', cells.Select(Text)))).Utf8();
    }

    private static async Task<byte[]> WorkbookAsync()
    {
        using var file = new MemoryStream();
        await using var workbook = await Spreadsheet.CreateNewAsync(file);
        await workbook.StartWorksheetAsync("Кредити");
        foreach (var cells in Enumerable.Range(1, Rows).Select(Loan).Prepend(Headings))
        {
            await workbook.AddRowAsync(
                Array.ConvertAll(cells, cell => cell is decimal amount ? new DataCell(amount) : new DataCell($"{cell}"))
            );
        }

        await workbook.FinishAsync();
        return file.ToArray();
    }
}
