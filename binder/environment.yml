# The same as ../environment.yml. A pip line here would resolve from this folder, so postBuild installs the course.
name: antcourse
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - contourpy>=1.2
  - filelock>=3.13
  - ipykernel>=6.29
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - jupyterlab-deck>=0.2
  - k3d>=2.16
  - matplotlib-base>=3.10
  - mistune>=3.0
  - nbval>=0.11
  - numpy>=2.0
  - pillow>=10.3
  - schemdraw>=0.19
  - scikit-rf>=1.3
  - scipy>=1.13
  - tqdm>=4.66
