"""What a column's heading says about it."""

import re
import unicodedata

_LEVEL = (
    r"db|gain|ganancia|ganho|gewinn|directiv|\bdir\b|\bdir(total|theta|phi)|grlz|level|pegel|nivel|niveau|power|"
    r"potenc|leistung|rssi|signal|amplitud|magnitud|field|\babs\b|\bmag\b|\b[sr]?e[_ ]?(theta|phi|total)|\bs[12][12]\b|"
    r"volt|intensit|\b(co|x|cross)[-_ ]?pol|atten|loss|plane|增益|电平|功率"
)
_ANGLES = {
    "theta": r"\b(theta|teta|θ|th)\b",
    "phi": r"\b(phi|φ|ph)\b",
    "azimuth": r"\b(a[zc]imut\w*|az|azi|azim)\b|方位|азимут",
    "elevation": r"\b(eleva\w*|el|elev)\b|俯仰|仰角",
    "angle": r"\b(angle\w*|ang|angul\w*|angol\w*|winkel|hoek|kat|bearing|heading|rotation|direction)\b|角度|угол|각도",
}
_ANGLE_UNIT = r"\b(deg|degs|degrees?|grad\w*|graus|rad|radians?)\b|°"
_HERTZ = {"": 1.0, "k": 1e3, "m": 1e6, "g": 1e9}


def _plain(name: str) -> str:
    """Return a heading in lower case, without accents, and without the settings that HFSS appends."""
    name = re.sub(r"\w{1,20} ?= ?'?[-+\d.]+\w*'?", " ", name.replace("º", "°"))
    name = re.sub(r"(?<=[a-z])(?=(Deg|Rad|Angle))", " ", name)
    letters = unicodedata.normalize("NFKD", name.lower().replace("_", " "))
    return unicodedata.normalize("NFC", "".join(each for each in letters if not unicodedata.combining(each)))


def _has(pattern: str, name: str) -> bool:
    return re.search(pattern, _plain(name)) is not None


def role(name: str) -> str:
    """Return a key of `_ANGLES`, "frequency", "index", "level", "part" (real or imaginary), "other" or ""."""
    if _has(r"\[db\w{0,2}\]$", name) and not _has(r"ax(ial)?\W*ratio|^ar\b", name):
        return "level"
    if _has(
        r"phase|\bfase\b|\b(c?ang (deg|rad)|arg) ?\(|ax(ial)?\W*ratio|^ar\b|\btilt|^(time|date|std|err|temp|dist)",
        name,
    ):
        return "other"
    if _has(r"^(re|im|real|imag)\b(?! ?(total|theta|phi)\b ?(\[|$))", name):
        return "part"
    if _has(r"^(f|fre[qck]\w*|频率|частота)\W*([kmg]?hz)?\W*$", name):
        return "frequency"
    if _has(_LEVEL, name) and not _has(_ANGLE_UNIT, name):
        return "level"
    if _has(r"\d ?(°|deg)", name) and not _has(
        r"\d ?(-|to|\.\.) ?\+?\d", name
    ):  # the plane of a cut: "Phi 90°"
        return ""
    for kind, pattern in _ANGLES.items():
        if _has(pattern, name):
            return kind
    if _has(_ANGLE_UNIT, name) and not _has(r"\d", name):
        return "angle"
    return (
        "index"
        if _has(r"^(#|n|no|nr|i|id|idx|index|row|point|sample|step|unnamed: 0|序号)\.?$", name)
        else ""
    )


def is_angle(name: str) -> bool:
    return role(name) in _ANGLES


def is_total(name: str) -> bool:
    return _has(r"total|\btot\b|abs ?\( ?(dir|gain|grlz|reali[sz]ed|e ?\)|f ?\))", name) and not _has(
        "cross", name
    )


def is_gain(name: str) -> bool:
    return _has(
        r"gain|ganancia|ganho|gewinn|directiv|\bdir\b|\bdir(total|theta|phi)|grlz|增益", name
    ) and not _has(r"norm|\brel", name)


def angle_units(name: str) -> str | None:
    return "rad" if _has(r"\b(rad|radians?)\b", name) else "deg" if _has(_ANGLE_UNIT, name) else None


def level_units(name: str) -> str | None:
    """Return one of `UNITS` or "dbm", "linear" for a ratio of unknown kind, or None if the heading does not say."""
    if _has(r"^10\^", name):
        return "field" if _has(r"/ ?20", name) else "power"
    if found := re.findall(r"(?<![a-z])db([idm](?![a-z]))?|(?<=[a-z])db([idm])?\b", _plain(name)):
        suffix = "".join(found[-1])
        return "attenuation" if not suffix and _has(r"atten|dampf|\bloss", name) else f"db{suffix}"
    if _has(r"[\[( ] ?[mμunk]?[va](/m)?\s*[\])]| [mμu]?v$|volt|e/emax|relative field", name):
        return "field"
    if _has(r"[\[( ] ?[mμunp]?w(/\S{1,4})?\s*[\])]| [mμu]?w$|watt", name):
        return "power"
    return "linear" if _has(r"\blin(ear)?\b|\[\s*\]|^mag\(", name) else None


def suggests(name: str) -> str | None:
    """Return "power" or "field", if a linear quantity of this name would be one."""
    if _has(r"gain|directiv|\bdir|grlz|power|potenc|leistung|intensit", name):
        return "power"
    return "field" if _has(r"field|amplitud|magnitud|\br?e ?(theta|phi|total)?\b|\bs21", name) else None


def fixed_angle(which: str, name: str) -> float | None:
    """Return the degrees in a heading such as "Gain - Phi='90deg'"."""
    found = re.search(rf"\b(?:{which}) ?= ?'?([-+]?\d{{1,3}}(?:\.\d+)?)(?!\d)", name, re.I)
    return float(found[1]) if found else None


def hertz_scale(name: str) -> float | None:
    found = re.search(r"([kmg]?)hz", name.lower())
    return _HERTZ[found[1]] if found else None


def stated_frequency(text: str) -> float | None:
    """Return the hertz in "5.1 GHz", or in FEKO's "#Frequency: 1.5E+09"."""
    text = text[:2000].lower()
    if found := re.search(r"(?<![\d.,])(\d{1,12}(?:[.,]\d{1,15})?) ?([kmg]?)hz", text):
        return float(found[1].replace(",", ".")) * _HERTZ[found[2]]
    found = re.search(r"^#frequency:[ \t]*(\d{1,15}\.\d{1,15}(?:e\+?0?\d\d)?)\b", text, re.M)
    return float(found[1]) if found else None
