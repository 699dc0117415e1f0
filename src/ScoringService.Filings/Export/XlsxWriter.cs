using ScoringService.Core.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace ScoringService.Filings.Export;

/// <summary>Streams a workbook. A table longer than Excel's sheet goes on in another.</summary>
internal sealed class XlsxWriter(Spreadsheet workbook) : TableWriter
{
    private const int MaxDataRows = 1_048_575;

    private static readonly string[] WideColumns =
    [
        "name",
        "reason",
        .. Enum.GetValues<Language>()
            .SelectMany(language => new[] { language.Say("heading.name"), language.Say("heading.reason") }),
    ];

    private readonly StyleId _bold = workbook.AddStyle(new Style { Font = { Bold = true } });
    private readonly List<DataCell> _row = [];
    private readonly Queue<DataCell[]> _held = [];
    private string _name = "";
    private IReadOnlyList<string> _headings = [];
    private long _rows;

    public static async Task<XlsxWriter> CreateAsync(Stream output, CancellationToken cancellation) =>
        new(await Spreadsheet.CreateNewAsync(output, cancellationToken: cancellation));

    public override Task StartAsync(string name, IReadOnlyList<string> headings, CancellationToken cancellation)
    {
        _name = name;
        _headings = headings;
        _rows = 0;
        return StartSheetAsync(name, cancellation);
    }

    /// <summary>XML cannot hold these two characters, and the library would write them all the same.</summary>
    public static string? Writable(string? text) => text?.Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    public override void Text(string? text) => _row.Add(new DataCell(Writable(text)));

    public override void Number(double? number) => _row.Add(new DataCell(number));

    public override void NextRow()
    {
        _held.Enqueue([.. _row]);
        _row.Clear();
    }

    public override async ValueTask EndRowAsync(CancellationToken cancellation)
    {
        while (_held.TryDequeue(out var earlier))
            await AddRowAsync(earlier, cancellation);
        await AddRowAsync(_row, cancellation);
        _row.Clear();
    }

    public override async Task FinishAsync(CancellationToken cancellation) => await workbook.FinishAsync(cancellation);

    public override async ValueTask DisposeAsync()
    {
        await workbook.DisposeAsync();
        await base.DisposeAsync();
    }

    private static int Width(string heading) =>
        WideColumns.Contains(heading) ? 40 : Math.Clamp(heading.Length + 2, 12, 60);

    private async ValueTask AddRowAsync(IList<DataCell> cells, CancellationToken cancellation)
    {
        if (_rows > 0 && _rows % MaxDataRows == 0)
            await StartSheetAsync($"{_name} {_rows / MaxDataRows + 1}", cancellation);
        await workbook.AddRowAsync(cells, cancellation);
        _rows++;
    }

    private async Task StartSheetAsync(string name, CancellationToken cancellation)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, heading) in _headings.Index())
            options.Column(index + 1).Width = Width(heading);
        await workbook.StartWorksheetAsync(name, options, cancellation);
        await workbook.AddHeaderRowAsync(_headings.ToArray(), _bold, cancellation);
    }
}
