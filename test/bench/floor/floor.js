addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'f') return;
    event.preventDefault();
    const box = document.createElement('div');
    box.style.cssText = 'position: fixed; left: 300px; top: 300px; width: 60px; height: 60px; background: gold';
    document.documentElement.append(box);
  },
  true,
);
