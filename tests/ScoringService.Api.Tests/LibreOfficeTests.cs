using ClosedXML.Excel;

namespace ScoringService.Api.Tests;

[Trait("Category", LibreOffice.Category)]
public sealed class LibreOfficeTests(Services services) : IClassFixture<Services>
{
    [Fact]
    public async Task Every_exported_workbook_opens_with_the_same_cells()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        var client = service.Client;
        var filings = Firms.Many(20, 2021).Concat(Firms.Many(20)).Append(Firms.Generate(21) with { Name = "=1+1" });
        (await client.Post("v1/imports", filings.ToNdjson())).Expect(201);
        var loans = Enumerable.Range(1, 22).Select(firm => $"{Firms.Code(firm)},{firm}.25\n");
        (await client.Put("v1/books/main", "edrpou,exposure\n" + string.Concat(loans))).Expect(201);
        var earlier = $"edrpou,exposure,daysPastDue\n{Firms.Code(21)},7.5,40\n{Firms.Code(3)},1234.56,0\n";
        (await client.Put("v1/books/main?asOf=2023-04-30", earlier)).Expect(200);
        Answer[] exports =
        [
            await client.Post(
                "v1/scores/batch?format=xlsx",
                [.. filings.ToNdjson(), .. "{\"year\":\"\uFFFF\"}\n".Utf8()]
            ),
            await client.Get("v1/evaluations?format=xlsx"),
            await client.Get($"v1/enterprises/{Firms.Code(3)}/report?format=xlsx&lang=uk"),
            await client.Get($"v1/enterprises/{Firms.Code(21)}/report?format=xlsx"),
            await client.Post("v1/backtests?format=xlsx&lang=uk", """{"year":2022}"""),
            await client.Get("v1/portfolio?format=xlsx"),
            await client.Get("v1/portfolio?book=main&format=xlsx&headings=readable&lang=uk"),
            await client.Get("v1/books/main/risk?format=xlsx&asOf=2023-05-31"),
            await client.Get("v1/books/main/risk?format=xlsx&lang=uk"),
        ];

        var ours = Array.ConvertAll(exports, export => export.Expect(200).Bytes);
        var theirs = await LibreOffice.SaveAsAsync("xlsx", ours);

        Assert.All(ours.Zip(theirs), pair => Assert.Equal(CellsOf(pair.First), CellsOf(pair.Second)));
    }

    private static List<string> CellsOf(byte[] file)
    {
        using var workbook = new XLWorkbook(new MemoryStream(file));
        List<string> cells =
        [
            .. from sheet in workbook.Worksheets
            from cell in sheet.CellsUsed()
            let value = cell.Value.IsNumber ? cell.GetDouble().ToString("G10") : cell.Value.ToString()
            where value != ""
            select $"{sheet.Name}!{cell.Address} {value}",
        ];
        Assert.True(cells.Count > 20, $"The workbook has {cells.Count} cells.");
        return cells;
    }
}
