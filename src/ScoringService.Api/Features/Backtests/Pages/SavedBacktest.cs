namespace ScoringService.Api.Features.Backtests.Pages;

/// <summary>Answers with a backtest as a file to keep: a page that needs nothing from outside, or a workbook.</summary>
public sealed class SavedBacktest : IResult
{
    private readonly DocumentFormat _format;

    internal SavedBacktest(BacktestFindings findings, DocumentFormat format, DateOnly date) =>
        (Findings, _format, Date) = (findings, format, date);

    public BacktestFindings Findings { get; }

    /// <summary>The day on which it was run.</summary>
    public DateOnly Date { get; }

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var (response, language) = (httpContext.Response, httpContext.Language());
        var name = $"backtest-{Findings.Report.Year}";
        if (_format == DocumentFormat.Xlsx)
        {
            await Documents.WriteWorkbookAsync(response, name, new BacktestWorkbook(Findings, Date, language).Sheets());
            return;
        }

        var page = await Root.RenderAsync<BacktestDocument, SavedBacktest>(PageContext.OfDocument(language), this);
        response.Headers.ContentDisposition = $"attachment; filename={name}.html";
        await Documents.WritePageAsync(response, page);
    }
}
