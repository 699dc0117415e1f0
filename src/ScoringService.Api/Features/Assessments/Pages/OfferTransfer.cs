using System.Globalization;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Copies an offer onto a draft that it fits.</summary>
internal sealed class OfferTransfer(Offer offer, Draft draft, Language language)
{
    private readonly Dictionary<string, string> _fields = StatementFields.Write(offer.Statement, language);

    /// <summary>How many of the draft's fields in this half hold something that the offer does not repeat.</summary>
    public int CountLost(FormHalf half) => half.Fields.Count(name => draft.WouldLose(name, TextOf(name)));

    public string TextOf(string name) => _fields.GetValueOrDefault(name, "");

    public void Copy(IReadOnlyList<FormHalf> halves, bool replacesDetails)
    {
        List<Message> doubts = [];
        var held = draft.Identity;
        var keepsHalf = FormHalf.Both.Except(halves).Any(draft.Has);
        if (held.Edrpou is { } code && offer.Statement.Edrpou is null)
            doubts.Add(new Message("assessment.firmAssumed", ("code", code)));
        if (held.Edrpou is null && offer.Statement.Edrpou is { } stated && keepsHalf)
            doubts.Add(new Message("assessment.firmAdopted", ("code", stated)));

        CopyIdentity(held, keepsHalf);
        if (halves.Contains(FormHalf.Balance))
            draft.Form[StatementFields.Balances] = TextOf(StatementFields.Balances);
        doubts.AddRange(CopyDetails(replacesDetails));
        var reading = offer.Reading.With(doubts);
        foreach (var half in halves)
            draft.Fill(half, _fields, reading);
    }

    private void CopyIdentity(FilingIdentity held, bool keepsHalf)
    {
        var form = draft.Form;
        if (offer.Statement.Edrpou is not null)
            form["edrpou"] = TextOf("edrpou");
        if (form["name"].Length == 0)
            form["name"] = TextOf("name");
        form["year"] = TextOf("year");
        form[StatementFields.Consolidated] = TextOf(StatementFields.Consolidated);

        // Of a firm's first period, only the income statement may give the months past twelve.
        var months = Math.Max(offer.Statement.Months, keepsHalf ? held.Months ?? 0 : 0);
        form["months"] = months.ToString(CultureInfo.InvariantCulture);
        if (offer.Identity.Form is not null)
            form["form"] = TextOf("form");
        if (held.Form is null || offer.Statement.Form is not null)
            form[StatementFields.FormIsInferred] = TextOf(StatementFields.FormIsInferred);
    }

    /// <summary>Returns a note for each detail of the file that gave way to the form's.</summary>
    private List<Message> CopyDetails(bool replaces)
    {
        List<Message> notes = [];
        foreach (var (name, label) in DetailFields.Of(draft.Catalog).Where(detail => TextOf(detail.Name).Length > 0))
        {
            var held = draft.Form[name];
            if (replaces || held.Length == 0)
                draft.Form[name] = TextOf(name);
            else if (held.Replace(',', '.') != TextOf(name).Replace(',', '.'))
                notes.Add(new Message("assessment.detailKept", ("label", label), ("stated", TextOf(name))));
        }

        return notes;
    }
}
