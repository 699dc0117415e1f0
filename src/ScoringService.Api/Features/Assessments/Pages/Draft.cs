using System.Globalization;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Phrases;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A statement in the making. Replicas share nothing, so all of it is in the fields of the form.</summary>
public sealed class Draft
{
    /// <summary>The field with the number of the revision that is being corrected.</summary>
    internal const string Corrects = "corrects";

    /// <summary>The field in which the page's script keeps what pastes have replaced.</summary>
    internal const string Undo = "undo";

    private const string ReadingPrefix = "read.";
    private const string OfferPrefix = "offer.";

    public Draft(TypedForm form, ModelCatalog catalog)
    {
        Form = form;
        Catalog = catalog;
        if (form["form"].Length == 0)
            form["form"] = Core.Statements.Form.Full.CamelCase();
        Dispute.Apply(this);
    }

    public TypedForm Form { get; }

    internal ModelCatalog Catalog { get; }

    internal bool IsCorrection => Form[Corrects].Length > 0;

    internal int? CorrectedRevision =>
        int.TryParse(Form[Corrects], CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Null until it has a year.</summary>
    internal Period? Period => Identity is { Year: { } year } typed ? new Period(year, typed.Months ?? 12) : null;

    internal bool HasFigures => FormHalf.Both.Any(Has);

    /// <summary>The fields that have no control, and must come back with the form.</summary>
    internal IEnumerable<string> Carried =>
        Form.Names.Where(name =>
            Form[name].Length > 0
            && (
                name is Corrects or StatementFields.FormIsInferred
                || IsOf(name, ReadingPrefix)
                || IsOf(name, OfferPrefix)
                || IsOf(name, Dispute.Prefix)
            )
        );

    /// <summary>What the last files held besides what was taken, each with the name of its field.</summary>
    internal IEnumerable<(string Name, Offer Offer)> Offers =>
        from name in Form.Names.Where(name => IsOf(name, OfferPrefix)).Take(UploadContents.MaxOffered).ToList()
        let offer = Offer.Unpack(Form[name], Catalog)
        where offer is not null
        select (name, offer);

    internal IEnumerable<FormReading> Readings => FormHalf.Both.Select(ReadingOf).OfType<FormReading>().Distinct();

    /// <summary>The files that its figures came from. Of two forms, the later filing date counts.</summary>
    internal FilingSource Source
    {
        get
        {
            var names = string.Join(", ", Readings.SelectMany(reading => reading.Files.Split('\n')).Distinct());
            var text = string.Concat(names.Where(letter => !char.IsControl(letter)));
            return new(text is "" ? null : text, UploadSha256: null, Readings.Max(reading => reading.FiledOn));
        }
    }

    /// <summary>The form and the months have defaults, which say nothing until there are figures.</summary>
    internal FilingIdentity Identity
    {
        get
        {
            var typed = FilingIdentity.Of(name => Form[name]);
            if (!HasFigures)
                return typed with { Form = null };
            var isFormOpen = Form[StatementFields.FormIsInferred].Length > 0 && !Has(FormHalf.Income);
            return typed with
            {
                NameKey = Readings.Select(reading => reading.NameKey).FirstOrDefault(key => key is not null)
                    ?? typed.NameKey,
                Months = typed.Months ?? 12,
                Form = isFormOpen && typed.Form == Core.Statements.Form.Full ? null : typed.Form,
            };
        }
    }

    /// <summary>Null when the form has mistakes, which are now marked on it.</summary>
    public Statement? Build()
    {
        var statement = StatementFields.Read(name => Form[name], Catalog.RatingKeys, out var errors);
        foreach (var error in errors)
            Form.Fail(error.Path, error.Message);
        return statement;
    }

    /// <summary>A correction keeps the last full year's income that a program sent, for which the form has no cells.</summary>
    internal Statement Keeping(Statement statement, Statement? stored) =>
        IsCorrection && stored?.LastYearIncome is { } income ? statement with { LastYearIncome = income } : statement;

    /// <summary>How the files were read, for a report that must say so.</summary>
    public IReadOnlyList<Message> NotesIn(Language language) =>
        [.. Readings.SelectMany(reading => reading.NotesIn(language)).Distinct().Select(Message.Verbatim)];

    internal bool Has(FormHalf half) => half.Fields.Any(name => Form[name].Length > 0);

    internal bool Has(FormHalf half, SectionKey key) =>
        half.Columns.Any(column => Form[FormHalf.Cell(column, key)].Length > 0);

    /// <summary>True when the field holds something that this text does not repeat.</summary>
    internal bool WouldLose(string name, string text) => Form[name].Length > 0 && Differs(name, text);

    internal bool Differs(string name, string text) =>
        Form[name] != text && !StatementFields.AreOneAmount(Form[name], text);

    /// <summary>Null for a half that was typed, or is empty.</summary>
    internal FormReading? ReadingOf(FormHalf half) =>
        Has(half) ? HiddenField.Read<FormReading>(Form[ReadingPrefix + half.Name]) : null;

    internal void Fill(FormHalf half, IReadOnlyDictionary<string, string> fields, FormReading reading)
    {
        foreach (var name in half.Fields)
            Form[name] = fields.GetValueOrDefault(name, "");
        Form[ReadingPrefix + half.Name] = HiddenField.Write(reading);
        Form[Undo] = "";
    }

    /// <summary>Empties the statement, and keeps the offers.</summary>
    internal void Clear()
    {
        foreach (var name in Form.Names.Where(name => !IsOf(name, OfferPrefix)).ToList())
            Form[name] = "";
        Form["form"] = Core.Statements.Form.Full.CamelCase();
    }

    internal void ReplaceOffers(IEnumerable<Offer> offers)
    {
        foreach (var name in Form.Names.Where(name => IsOf(name, OfferPrefix)).ToList())
            Form[name] = "";
        foreach (var (index, offer) in offers.Index())
            Form[OfferPrefix + index.ToString(CultureInfo.InvariantCulture)] = offer.Pack();
    }

    private static bool IsOf(string name, string prefix) => name.StartsWith(prefix, StringComparison.Ordinal);
}
