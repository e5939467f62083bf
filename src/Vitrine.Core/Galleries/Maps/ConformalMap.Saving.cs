using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

public partial class ConformalMap
{
    private const string LimitsElement = "gridLimits", DomainElement = "defaultDomainCamera";

    /// <summary>Sets the limits and resolution that a grid will have when it is next chosen, as texts in the parameters' order.</summary>
    /// <exception cref="InputException">There is no such grid, or a text is no value for its parameter.</exception>
    internal void RememberLimits(string grid, Func<Parameter, int, string> textOf)
    {
        string known = Spelling.Match(grid, Grid.Choices, "grid");
        ConformalMap trial = new(ComplexFunction.Identity);
        remembered[known] =
        [
            .. trial.GridSettings.Select((setting, place) => (setting.Text = textOf(setting, place), remembered[known][place].Default)),
        ];
    }

    /// <summary>Keeps the limits of the grids that are not on show, and any <see cref="DefaultDomainWindow"/>.</summary>
    protected override void WriteExtraXml(XElement extra)
    {
        ArgumentNullException.ThrowIfNull(extra);
        extra.Add(
            from grid in Grid.Choices
            where grid != Grid.Value
            select new XElement(
                LimitsElement,
                new XAttribute("grid", grid),
                GridSettings.Zip(remembered[grid], (setting, limit) => new XAttribute(setting.Name, limit.Text))));
        if (DefaultDomainWindow is not null)
            extra.Add(SettingsXml.Element(DomainElement, Camera.Flat(DefaultDomainWindow)));
    }

    /// <inheritdoc/>
    protected override void ReadExtraXml(XElement extra)
    {
        ArgumentNullException.ThrowIfNull(extra);
        DefaultDomainWindow = SettingsXml.Read<Camera?>(extra, DomainElement, null)?.Window ?? DefaultDomainWindow;
        foreach (XElement row in extra.Elements(LimitsElement).Take(Grid.Choices.Count))
            RememberLimits((string?)row.Attribute("grid") ?? "", (setting, _) => (string?)row.Attribute(setting.Name) ?? setting.Text);
    }
}
