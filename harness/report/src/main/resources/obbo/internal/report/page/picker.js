// The choice of the instance and the variants in view. This script comes last, and draws the page.
{
  const section = document.getElementById('close-up');
  const select = document.getElementById('instance');

  function show(within = section) {
    document.getElementById('instance-name').textContent = chosenInstance().name;
    drawAll(within);
  }

  function step(by) {
    select.selectedIndex = (select.selectedIndex + by + instances.length) % instances.length;
    show();
  }

  setOptions(select, instances.map((instance, i) => [i, instance.name]));
  select.onchange = () => show();
  document.getElementById('previous').onclick = () => step(-1);
  document.getElementById('next').onclick = () => step(1);
  for (const variant of variants) {
    const button = element('button', {className: 'variant', title: 'Show or hide ' + variant.name}, shortened(variant.name, 260));
    button.classList.toggle('hollow', variant.isMatchedControl);
    button.style.setProperty('--variant', variant.color);
    button.setAttribute('aria-pressed', true);
    button.onclick = () => {
      variant.shown = !variant.shown;
      button.setAttribute('aria-pressed', variant.shown);
      show();
    };
    document.getElementById('variants').append(button);
  }
  for (const each of [document.getElementById('stepper'), ...section.querySelectorAll('[name=scope]')]) {
    (each.closest('label') ?? each).hidden = instances.length === 1;
  }
  section.classList.toggle('crowded', variants.length > MOST_LINES);
  show(document);
  const across = document.getElementById('across');
  across.hidden = !across.querySelector('p') && !study.ranks;
  document.querySelectorAll('nav a').forEach(link => { link.hidden = document.querySelector(link.hash).hidden; });
}
