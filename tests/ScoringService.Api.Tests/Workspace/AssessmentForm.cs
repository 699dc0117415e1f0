using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Workspace;

/// <summary>The New assessment page with no browser. It posts back the fields that the last answer held.</summary>
internal sealed class AssessmentForm(HttpClient client)
{
    private readonly Visitor _visitor = new(client);
    private Dictionary<string, string> _fields = [];
    private IHtmlDocument _page = null!;

    public string Text => TextOf("main");

    public string this[string name]
    {
        get => _fields.GetValueOrDefault(name, "");
        set => _fields[name] = value;
    }

    /// <summary>All that is on the form, apart from its token and what is only offered.</summary>
    public Dictionary<string, string> Draft =>
        _fields
            .Where(pair => pair.Key != "antiforgery" && !pair.Key.StartsWith("offer.", StringComparison.Ordinal))
            .ToDictionary();

    public static async Task<AssessmentForm> OpenAsync(HttpClient client, string path = "/assessments/new")
    {
        var form = new AssessmentForm(client);
        form.Load((await form._visitor.Get(path)).Expect(200));
        return form;
    }

    public static Task<AssessmentForm> CorrectAsync(HttpClient client, Statement stored) =>
        OpenAsync(client, $"/borrowers/{stored.Edrpou}/evaluations/{stored.Year}/correct");

    public string TextOf(string selector) =>
        string.Join('\n', All(selector).Select(element => element.TextContent.Trim()));

    public IHtmlCollection<IElement> All(string selector) => _page.QuerySelectorAll(selector);

    public Task<Answer> AddAsync(params (string Name, byte[] Bytes)[] files) =>
        PostAsync("/assessments/read", null, files);

    /// <summary>Presses the last button with this text.</summary>
    public Task<Answer> PressAsync(string text)
    {
        var button = All("#assessment button")
            .OfType<IHtmlButtonElement>()
            .Last(button => button.TextContent.Trim() == text);
        return PostAsync(button.GetAttribute("formaction")!, button, []);
    }

    private async Task<Answer> PostAsync(string path, IHtmlButtonElement? button, (string Name, byte[] Bytes)[] files)
    {
        var body = new MultipartFormDataContent();
        foreach (var (name, value) in _fields)
            body.Add(new StringContent(value), name);
        if (button?.Name is { Length: > 0 } pressed)
            body.Add(new StringContent(button.Value), pressed);
        foreach (var (name, bytes) in files)
            body.Add(new ByteArrayContent(bytes), "files", name);
        var answer = await _visitor.SendAsync(HttpMethod.Post, path, body);
        if (answer.Text.Contains("id=\"assessment\"", StringComparison.Ordinal))
            Load(answer);
        return answer;
    }

    private void Load(Answer answer)
    {
        _page = new HtmlParser().ParseDocument(answer.Text);
        var inputs =
            from input in All("#assessment input").OfType<IHtmlInputElement>()
            where input.Type is "text" or "hidden" || input.IsChecked
            select KeyValuePair.Create(input.Name!, input.Value);
        var lists =
            from option in All("#assessment option[selected]").OfType<IHtmlOptionElement>()
            select KeyValuePair.Create(option.ParentElement!.Id!, option.Value);
        _fields = inputs.Concat(lists).Where(field => field.Value.Length > 0).ToDictionary();
    }
}
