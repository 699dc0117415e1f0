namespace ScoringService.Api.Features.Reports;

/// <summary>How a report was asked for: as a page of some detail, or as a workbook, which always has all.</summary>
internal readonly record struct ReportLayout(ReportDetail Detail, DocumentFormat Format)
{
    public const string DetailHelp =
        "`standard`, the default, or `full`, which adds each model's factors by year, and the published variants.";

    public ReportScope Scope =>
        this switch
        {
            { Format: DocumentFormat.Xlsx } => ReportScope.Everything,
            { Detail: ReportDetail.Full } => ReportScope.Full,
            _ => ReportScope.Standard,
        };

    public static ReportLayout Of(string? detail, string? format) =>
        new(QueryParameters.Choice<ReportDetail>("detail", detail) ?? ReportDetail.Standard, Documents.Format(format));
}
