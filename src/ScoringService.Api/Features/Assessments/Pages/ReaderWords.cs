using ScoringService.Filings;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Where a file's reader speaks of a request's parameters, the form names its own controls.</summary>
internal static class ReaderWords
{
    private static readonly Dictionary<string, string> Keys = new()
    {
        ["table.noYearColumn"] = "onForm.noYear",
        ["table.noYearInTitle"] = "onForm.noYear",
        ["table.otherYear"] = "onForm.otherYear",
        ["table.otherMonths"] = "onForm.otherMonths",
        ["table.otherDetail"] = "onForm.otherDetail",
        ["table.unclearPeriod"] = "onForm.unclearPeriod",
        ["table.unitBelow"] = "onForm.unitBelow",
        ["table.unsettledMark"] = "onForm.unsettledMark",
        ["table.unsettledUnit"] = "onForm.unsettledUnit",
        ["workbook.twoUnits"] = "onForm.twoUnits",
        ["reading.detailNotUsed"] = "onForm.detailNotUsed",
    };

    public static FilingRecord OnForm(this FilingRecord record) =>
        record with
        {
            Error = record.Error?.OnForm(),
            Notes = [.. record.Notes.Select(OnForm)],
        };

    public static Message OnForm(this Message message) =>
        message.Reworded(
            key => Keys.GetValueOrDefault(key, key),
            value =>
                value switch
                {
                    Unit.Hryvnias => new Message("assessment.hryvnias"),
                    Unit.Thousands => new Message("assessment.thousands"),
                    Unit.Millions => new Message("assessment.millions"),
                    _ => value,
                }
        );
}
