using System.Text.Json;
using ScoringService.Core.Books;
using ScoringService.Core.Lending;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a book's entries from JSON: each is a code, or an object that describes a loan.</summary>
internal sealed class LoanJson(BookOptions options, Unit unit, BookDraft book)
{
    private const string Collateral = "collateral";

    private static readonly string[] LoanNames =
    [
        FirmCodes.Field,
        BookOptions.Exposure,
        LoanFields.Name,
        "kved",
        LoanFields.Loan,
        LoanFields.Undrawn,
        BookOptions.Currency,
        LoanFields.DaysPastDue,
        LoanFields.Restructured,
        LoanFields.Group,
        LoanFields.RegulatoryClass,
        Collateral,
    ];

    private static readonly string[] PledgeNames = ["id", "kind", "value", BookOptions.Currency];

    private readonly PledgeKinds _kinds = new(options.Kinds);
    private Message? _fault;

    public void Read(JsonElement entry, SourcePosition place)
    {
        var fields = JsonFields.Of(entry, LoanNames);
        _fault = fields.Fault;
        var code = fields[FirmCodes.Field];
        var currency = Currency(fields, "");
        var exposure = Amount(fields, "", BookOptions.Exposure, currency);
        if (_fault is null && FirmCodes.IsSoleTrader(code) && BookDraft.FaultInAmount(exposure ?? 0) is null)
        {
            book.AddSoleTrader(exposure);
            return;
        }

        Check(FirmCodes.Field, FirmCodes.ReadBorrower(code, out var firm));
        Check(BookOptions.Exposure, BookDraft.FaultInExposure(firm, exposure));
        var read = new LoanEntry(place, Loan(fields, firm, exposure, currency), Pledges(fields, place));
        if (_fault is null)
            book.Add(read);
        else
            book.Fail(place, _fault);
    }

    private BookLoan Loan(JsonFields fields, Edrpou firm, decimal? exposure, string currency)
    {
        var undrawn = Amount(fields, "", LoanFields.Undrawn, currency) ?? 0;
        var stated = fields[LoanFields.RegulatoryClass];
        Check(LoanFields.Undrawn, BookDraft.FaultInAmount(undrawn));
        Check(LoanFields.DaysPastDue, LoanValues.ReadDays(fields[LoanFields.DaysPastDue], out var days));
        Check(
            LoanFields.Restructured,
            LoanValues.ReadRestructured(fields[LoanFields.Restructured], out var isRestructured)
        );
        Check(LoanFields.RegulatoryClass, LoanValues.ReadClass(stated, out var regulatoryClass));
        Check(LoanFields.RegulatoryClass, stated.Text == "0" ? LoanValues.BadClass(stated) : null);
        return new BookLoan(firm, exposure)
        {
            Name = fields.IsNested(LoanFields.Name) ? null : LoanValues.Text(fields[LoanFields.Name]),
            Loan = LoanValues.Text(Plain(fields, "", LoanFields.Loan)),
            Undrawn = undrawn,
            Currency = currency,
            DaysPastDue = days,
            Restructured = isRestructured,
            Group = LoanValues.Group(Plain(fields, "", LoanFields.Group)),
            RegulatoryClass = regulatoryClass,
        };
    }

    private List<PledgeEntry>? Pledges(JsonFields loan, SourcePosition place)
    {
        var list = loan.Element(Collateral);
        if (list.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
            return null;
        if (
            list.ValueKind != JsonValueKind.Array
            || list.EnumerateArray().Any(one => one.ValueKind != JsonValueKind.Object)
        )
        {
            Check(Collateral, new Message("book.badCollateral"));
            return null;
        }

        List<PledgeEntry>? pledges = null;
        foreach (var (index, element) in list.EnumerateArray().Index().TakeWhile(_ => _fault is null))
        {
            var path = $"{Collateral}[{index}].";
            var fields = JsonFields.Of(element, PledgeNames);
            Check(path[..^1], fields.Fault);
            var id = LoanValues.Text(Plain(fields, path, "id"));
            var kind = LoanValues.Text(Plain(fields, path, "kind"));
            var currency = Currency(fields, path);
            var value = Amount(fields, path, "value", currency);
            Check(path + "value", BookDraft.FaultInAmount(value ?? 0));
            if (id is null && (kind is null || value is null))
                Check(path[..^1], new Message("book.badCollateral"));
            if (value is not 0)
            {
                (pledges ??= new(list.GetArrayLength())).Add(
                    new PledgeEntry(place, id, kind is null ? null : _kinds.Of(kind), value, currency)
                );
            }
        }

        return pledges;
    }

    private string Currency(JsonFields fields, string path)
    {
        if (fields[BookOptions.Currency] is not { IsBlank: false, Text: var text })
            return BookLoan.Hryvnia;
        var iso = Currencies.IsoOf(text);
        Check(path + BookOptions.Currency, iso is null ? new Message("book.badCurrency", ("text", text)) : null);
        return iso ?? BookLoan.Hryvnia;
    }

    private decimal? Amount(JsonFields fields, string path, string name, string currency)
    {
        var parsed = AmountText.ParseMachineText(fields[name].Text);
        Check(path + name, parsed.Error);
        if (parsed.Value is not { } value)
            return null;
        var amount = unit.ToThousands(value);
        Check(path + name, options.AreEquivalents == true ? null : options.Rates.Convert(currency, ref amount));
        return Money.Round(amount);
    }

    private Cell Plain(JsonFields fields, string path, string name)
    {
        Check(path + name, fields.IsNested(name) ? new Message("book.notText") : null);
        return fields[name];
    }

    /// <summary>An entry is refused for its first fault.</summary>
    private void Check(string field, Message? fault)
    {
        if (fault is not null)
            _fault ??= Message.Join(fault, new Message("list.inField", ("field", field)));
    }
}
